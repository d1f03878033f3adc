"""One time–depth curve a well, from its logs, checkshots, tops and the seismic. Start at `build.py`."""
