<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU">
<context>
    <name>Interwell</name>
    <message>
        <source>(unnamed)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A grid of {columns:,.0f} × {rows:,.0f} has {nodes:.3g} nodes; the limit is {limit:,}. Use a larger step or a smaller extent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An input of this job is no longer in the project. Choose another, or undo its deletion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Black to cream</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blue and red</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blue to orange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blue to yellow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its unit, and that both are in time or both in depth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one of {choices}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compute {item}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Computed again: {item}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High-frequency share of energy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Horizon {horizon} does not overlap the survey. Check that both use the same coordinates or line numbers, and that X and Y are not swapped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Horizon {horizon} is in depth and the cube is in time. Use a horizon in time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Horizon {horizon} is in time and the cube is in depth. Use a horizon in depth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Horizon {horizon} lies from {low:.6g} to {high:.6g}, and the cube from {first:.6g} to {last:.6g} {unit}. {advice}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be above {limit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be at least {limit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be at most {limit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be below {limit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It seems to be in seconds: import it again with that unit, or convert it to milliseconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model what lies between wells. With no command, the window opens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No project is open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is out of date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One seems to be in feet and the other in metres: import it again with the right unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quadrature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rainbow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relative impedance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seismic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped. Nothing unfinished was kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The checkshots of well {well} give no velocity: time must grow with depth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The graphics driver does not provide OpenGL 3.2. This is common over a remote desktop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The graphics driver provides OpenGL {major}.{minor}, and 3.2 is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The item was deleted while it was being changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The job needs about {needed} in {folder} and {free} is free. Free some space, or choose another disk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The job needs about {needed} of memory and {free} is free. Close other programs, or make the job smaller.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The memory ran out. Close other programs, or make the job smaller. Nothing was lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name {name} is taken. Choose another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The program is running without a screen that can show OpenGL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The seismic is in time, and no well has checkshots to turn its depths into time. Give checkshots for at least one well; if the seismic is in depth, set its domain to depth.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stored data of {item} is damaged or missing ({path}). Import or compute it again; the rest of the project is not affected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no encoding called {encoding}. Try utf-8, utf-16, cp1251, cp866 or cp1252.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a fault in Interwell, not in your data, and nothing was lost: {fault}. The details are in {path}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This version of Interwell cannot make results of the kind {kind}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Violet to yellow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Well {well} has no position. Import a file of well heads that lists it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>White to red</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>build a property cube from seismic and logs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>check that the window, 3D, computing and saving work on this machine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>commands (each has --help):
{commands}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>compute again whatever is out of date in a project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cores to use (default: all)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>grid scattered values into a map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>make a synthetic field with every kind of result, and open it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>make equally likely surfaces through scattered values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>run on this dask.distributed cluster</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>say what a file holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the project&apos;s folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} ends in the middle of a character: it has been cut short. Get a whole copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} holds {size}; the limit for a text file is {limit}. Split it into parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file} is not a text file, or it is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file}, line {line}: the text is not in the {encoding} encoding. Choose another encoding.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file}, line {line}: zero bytes in place of text. The file is damaged or cut short. Get a whole copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{file}, line {line}: “{value}” is not a number. Mend the line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{folder} already holds a project. Open it, or choose another folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{folder} cannot be written to ({reason}). Copy the project to another place to make changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{folder} is a file, and a project is a folder. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{folder} is not an Interwell project: it has no interwell.json.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{folder} is open in another Interwell window or command. Close it there to make changes here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{folder} was saved by a newer Interwell, in project format {version}; this one reads up to {known}. Please update Interwell to open it. The project has not been changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{item} cannot be made from itself. Save it as a new result.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{item} is kept as it was, because one of its inputs was deleted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{item} is not the kind of data that this job needs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} could not be written. Check the folder and the free space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is a folder, and a file is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is a link to another place. Put the folder itself there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is damaged. Restore it from a copy of the project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} was damaged, so its spare copy was opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} was not found. It may have been moved or renamed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path}: access is denied. The place may be read-only, or the file open in another program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path}: the disk is full. Free some space and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path}: {reason}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{project} is open for looking only. Save a copy to make changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{setting}: {value} cannot be used. {reason}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{size:,.1f} GB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{size:,.1f} MB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{value} is not a whole number above zero</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
