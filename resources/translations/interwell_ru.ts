<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU">
<context>
    <name>Interwell</name>
    <message>
        <source>(unnamed)</source>
        <translation>(без имени)</translation>
    </message>
    <message>
        <source>A cube is made for each; with none ticked, for the first eight.</source>
        <translation>Куб строится для каждой; если ничего не отмечено — для первых восьми.</translation>
    </message>
    <message>
        <source>A grid of {columns:,.0f} × {rows:,.0f} has {nodes:.3g} nodes; the limit is {limit:,}. Use a larger step or a smaller extent.</source>
        <translation>В сетке {columns:,.0f} × {rows:,.0f} узлов {nodes:.3g}; допускается не более {limit:,}. Увеличьте шаг или уменьшите область.</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>Имя не может быть пустым.</translation>
    </message>
    <message>
        <source>A set can have from 1 to {count} wells, as many as built the cube.</source>
        <translation>Скважин в наборе может быть от 1 до {count} — по числу использованных в кубе.</translation>
    </message>
    <message>
        <source>A table with X, Y and values, or a horizon to grid again.</source>
        <translation>Таблица с X, Y и значениями или горизонт для повторного построения.</translation>
    </message>
    <message>
        <source>A well at place 1 would lower the interval&apos;s mean unknown weight from {before:.3f} to {after:.3f}, which is {gain:.1f}%. A well at random would gain about {usual:.1f}%.</source>
        <translation>Скважина в точке 1 снизит средний по интервалу вес неизвестной с {before:.3f} до {after:.3f}, то есть на {gain:.1f}%. Случайная скважина дала бы около {usual:.1f}%.</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Амплитуда</translation>
    </message>
    <message>
        <source>An input of this job is no longer in the project. Choose another, or undo its deletion.</source>
        <translation>Исходных данных этой задачи больше нет в проекте. Выберите другие или отмените их удаление.</translation>
    </message>
    <message>
        <source>Black to cream</source>
        <translation>От чёрного к кремовому</translation>
    </message>
    <message>
        <source>Blue and red</source>
        <translation>Синий и красный</translation>
    </message>
    <message>
        <source>Blue to orange</source>
        <translation>От синего к оранжевому</translation>
    </message>
    <message>
        <source>Blue to yellow</source>
        <translation>От синего к жёлтому</translation>
    </message>
    <message>
        <source>Check its unit, and that both are in time or both in depth.</source>
        <translation>Проверьте единицу измерения и то, что оба заданы во времени или оба в глубинах.</translation>
    </message>
    <message>
        <source>Choose one of {choices}.</source>
        <translation>Выберите одно из: {choices}.</translation>
    </message>
    <message>
        <source>Compute {item}</source>
        <translation>Расчёт: {item}</translation>
    </message>
    <message>
        <source>Computed again: {item}</source>
        <translation>Пересчитано: {item}</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Энергия</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Огибающая</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Серая</translation>
    </message>
    <message>
        <source>High-frequency share of energy</source>
        <translation>Доля энергии высоких частот</translation>
    </message>
    <message>
        <source>Horizon {horizon} does not overlap the survey. Check that both use the same coordinates or line numbers, and that X and Y are not swapped.</source>
        <translation>Горизонт {horizon} не перекрывается со съёмкой. Проверьте, что координаты или номера линий у них общие и что X и Y не перепутаны.</translation>
    </message>
    <message>
        <source>Horizon {horizon} is in depth and the cube is in time. Use a horizon in time.</source>
        <translation>Горизонт {horizon} задан в глубинах, а куб — во времени. Возьмите горизонт во времени.</translation>
    </message>
    <message>
        <source>Horizon {horizon} is in time and the cube is in depth. Use a horizon in depth.</source>
        <translation>Горизонт {horizon} задан во времени, а куб — в глубинах. Возьмите горизонт в глубинах.</translation>
    </message>
    <message>
        <source>Horizon {horizon} lies from {low:.6g} to {high:.6g}, and the cube from {first:.6g} to {last:.6g} {unit}. {advice}</source>
        <translation>Горизонт {horizon} лежит в пределах от {low:.6g} до {high:.6g}, а куб — от {first:.6g} до {last:.6g} {unit}. {advice}</translation>
    </message>
    <message>
        <source>In these wells {curve} reads higher or lower than in the rest, all the way down: {wells}. Check the log&apos;s calibration.</source>
        <translation>В этих скважинах кривая {curve} по всему интервалу завышена или занижена относительно остальных: {wells}. Проверьте её калибровку.</translation>
    </message>
    <message>
        <source>Interval maps of {cube}</source>
        <translation>Карты интервала: {cube}</translation>
    </message>
    <message>
        <source>It must be a number.</source>
        <translation>Значение должно быть числом.</translation>
    </message>
    <message>
        <source>It must be above {limit}.</source>
        <translation>Значение должно быть больше {limit}.</translation>
    </message>
    <message>
        <source>It must be at least {limit}.</source>
        <translation>Значение должно быть не меньше {limit}.</translation>
    </message>
    <message>
        <source>It must be at most {limit}.</source>
        <translation>Значение должно быть не больше {limit}.</translation>
    </message>
    <message>
        <source>It must be below {limit}.</source>
        <translation>Значение должно быть меньше {limit}.</translation>
    </message>
    <message>
        <source>It must be given.</source>
        <translation>Значение нужно задать.</translation>
    </message>
    <message>
        <source>It seems to be in seconds: import it again with that unit, or convert it to milliseconds.</source>
        <translation>Похоже, он задан в секундах: импортируйте его заново с этой единицей или переведите в миллисекунды.</translation>
    </message>
    <message>
        <source>Model what lies between wells. With no command, the window opens.</source>
        <translation>Моделирование межскважинного пространства. Без команды открывается окно.</translation>
    </message>
    <message>
        <source>Nothing is out of date.</source>
        <translation>Устаревших результатов нет.</translation>
    </message>
    <message>
        <source>One seems to be in feet and the other in metres: import it again with the right unit.</source>
        <translation>Похоже, один задан в футах, а другой в метрах: импортируйте его заново с верной единицей.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Точка</translation>
    </message>
    <message>
        <source>Places</source>
        <translation>Точки заложения</translation>
    </message>
    <message>
        <source>Places to try: {count:,}</source>
        <translation>Проверяемых точек: {count:,}</translation>
    </message>
    <message>
        <source>Placing the wells</source>
        <translation>Размещение скважин</translation>
    </message>
    <message>
        <source>Plain kriging, without the seismic, predicts blind wells to within {error} (RMSE).</source>
        <translation>У обычного кригинга без сейсмики СКО прогноза на контрольных скважинах — {error}.</translation>
    </message>
    <message>
        <source>Planned {rank}</source>
        <translation>Проектная {rank}</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Прогноз</translation>
    </message>
    <message>
        <source>Property cube</source>
        <translation>Куб свойства</translation>
    </message>
    <message>
        <source>Proposed places</source>
        <translation>Предложенные точки</translation>
    </message>
    <message>
        <source>Quadrature</source>
        <translation>Квадратурная трасса</translation>
    </message>
    <message>
        <source>Rainbow</source>
        <translation>Радуга</translation>
    </message>
    <message>
        <source>Ranking</source>
        <translation>Рейтинг точек</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Отношение</translation>
    </message>
    <message>
        <source>Ratio to plain kriging</source>
        <translation>Отношение к обычному кригингу</translation>
    </message>
    <message>
        <source>Relative impedance</source>
        <translation>Относительный импеданс</translation>
    </message>
    <message>
        <source>Reservoir fills {share:.0%} of the interval, and its largest body holds {largest:.1%} of it.</source>
        <translation>Коллектор занимает {share:.0%} интервала; на крупнейшее тело приходится {largest:.1%}.</translation>
    </message>
    <message>
        <source>Reservoir fills {share:.0%} of the interval, {volume:,.1f} million m³ of rock, and its largest body holds {largest:.1%} of it.</source>
        <translation>Коллектор занимает {share:.0%} интервала, или {volume:,.1f} млн м³ пород; на крупнейшее тело приходится {largest:.1%}.</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Сохранение</translation>
    </message>
    <message>
        <source>Seismic</source>
        <translation>Сейсмика</translation>
    </message>
    <message>
        <source>Stopped. Nothing unfinished was kept.</source>
        <translation>Остановлено. Незавершённые результаты не сохранены.</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Рельеф</translation>
    </message>
    <message>
        <source>The checkshots of well {well} give no velocity: time must grow with depth.</source>
        <translation>По сейсмокаротажу скважины {well} нельзя найти скорость: время должно расти с глубиной.</translation>
    </message>
    <message>
        <source>The item was deleted while it was being changed.</source>
        <translation>Объект был удалён во время изменения.</translation>
    </message>
    <message>
        <source>The job needs about {needed} in {folder} and {free} is free. Free some space, or choose another disk.</source>
        <translation>Задаче нужно около {needed} в папке {folder}, а свободно {free}. Освободите место или выберите другой диск.</translation>
    </message>
    <message>
        <source>The job needs about {needed} of memory and {free} is free. Close other programs, or make the job smaller.</source>
        <translation>Задаче нужно около {needed} памяти, а свободно {free}. Закройте другие программы или уменьшите задачу.</translation>
    </message>
    <message>
        <source>The memory ran out. Close other programs, or make the job smaller. Nothing was lost.</source>
        <translation>Не хватило памяти. Закройте другие программы или уменьшите задачу. Ничего не потеряно.</translation>
    </message>
    <message>
        <source>The name {name} is taken. Choose another.</source>
        <translation>Имя {name} занято. Выберите другое.</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>&amp;Cubes</source>
        <translation>&amp;Кубы</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Правка</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Файл</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Справка</translation>
    </message>
    <message>
        <source>&amp;Maps</source>
        <translation>К&amp;арты</translation>
    </message>
    <message>
        <source>&amp;Realizations</source>
        <translation>&amp;Реализации</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Вид</translation>
    </message>
    <message>
        <source>(deleted)</source>
        <translation>(удалено)</translation>
    </message>
    <message>
        <source>0.5 is the exponential model; larger values give smoother maps.</source>
        <translation>0.5 соответствует экспоненциальной модели; чем больше, тем глаже карта.</translation>
    </message>
    <message>
        <source>1:{denominator:,d}</source>
        <translation>1:{denominator:,d}</translation>
    </message>
    <message>
        <source>2D line</source>
        <translation>Профиль 2D</translation>
    </message>
    <message>
        <source>3D</source>
        <translation>3D</translation>
    </message>
    <message>
        <source>3D cube</source>
        <translation>Куб 3D</translation>
    </message>
    <message>
        <source>3D needs OpenGL 3.2, and the graphics driver provides version {version}. Update the driver. Everything else works.</source>
        <translation>Для 3D нужен OpenGL 3.2, а драйвер видеокарты предоставляет версию {version}. Обновите драйвер. Всё остальное работает.</translation>
    </message>
    <message>
        <source>3D needs OpenGL 3.2, which the graphics driver does not provide. This is common over a remote desktop and in a virtual machine. Update the driver, or work at the computer itself. Everything else works.</source>
        <translation>Для 3D нужен OpenGL 3.2, а драйвер видеокарты его не предоставляет. Так часто бывает при работе через удалённый рабочий стол и в виртуальной машине. Обновите драйвер или работайте за самим компьютером. Всё остальное работает.</translation>
    </message>
    <message>
        <source>80% band</source>
        <translation>80%-ный интервал</translation>
    </message>
    <message>
        <source>A 2D line needs no line numbers, and may be crooked.</source>
        <translation>Профилю 2D не нужны номера линий, и он может быть криволинейным.</translation>
    </message>
    <message>
        <source>A base parallel to the top, this far below.</source>
        <translation>Подошва, параллельная кровле и лежащая на столько ниже.</translation>
    </message>
    <message>
        <source>A column of a table</source>
        <translation>Столбец таблицы</translation>
    </message>
    <message>
        <source>A copy was saved in {folder}, but the data of these items is missing or damaged: {items}. Import or compute them again.</source>
        <translation>Копия сохранена в {folder}, но данные этих объектов отсутствуют или повреждены: {items}. Импортируйте или рассчитайте их заново.</translation>
    </message>
    <message>
        <source>A copy was saved in {folder}.</source>
        <translation>Копия сохранена в {folder}.</translation>
    </message>
    <message>
        <source>A cube is sliced along it; a map needs none.</source>
        <translation>Вдоль него берётся срез куба; для карты не нужен.</translation>
    </message>
    <message>
        <source>A cube of {count:,} cells</source>
        <translation>Ячеек в кубе: {count:,}</translation>
    </message>
    <message>
        <source>A grid of the same quantity, such as a seismic depth map, about which the realizations vary.</source>
        <translation>Сетка той же величины, например структурная карта по сейсмике, вокруг которой варьируют реализации.</translation>
    </message>
    <message>
        <source>A grid of the same quantity. The spline is fitted to the wells&apos; departures from it.</source>
        <translation>Сетка той же величины. Сплайн строится по отклонениям скважин от неё.</translation>
    </message>
    <message>
        <source>A map of categories, such as facies, cannot be subtracted. Choose maps of numbers.</source>
        <translation>Карты категорий, например фаций, вычитать нельзя. Выберите числовые карты.</translation>
    </message>
    <message>
        <source>A new project was made in {folder}.</source>
        <translation>Новый проект создан в {folder}.</translation>
    </message>
    <message>
        <source>A picture of the window is in {path}.</source>
        <translation>Снимок окна сохранён в {path}.</translation>
    </message>
    <message>
        <source>A planned well needs only a position, and a survey if it is deviated.</source>
        <translation>Для проектной скважины нужны только координаты, а для наклонной — ещё инклинометрия.</translation>
    </message>
    <message>
        <source>A random sample of {count:,} points was left out in turn.</source>
        <translation>Скользящий контроль выполнен по случайной выборке; точек в ней: {count:,}.</translation>
    </message>
    <message>
        <source>A second curve over the same depths was given a name of its own: {wells}.</source>
        <translation>Второй кривой на тех же глубинах дано отдельное имя: {wells}.</translation>
    </message>
    <message>
        <source>A section needs two different points. Draw a longer line.</source>
        <translation>Для разреза нужны две разные точки. Проведите линию длиннее.</translation>
    </message>
    <message>
        <source>A section through the selected wells (Ctrl+click selects several), or else through all</source>
        <translation>Разрез через выделенные скважины (несколько — щелчком с Ctrl), а если их нет — через все</translation>
    </message>
    <message>
        <source>A seismic horizon or an attribute slice that the map follows between wells: kriging&apos;s external drift.</source>
        <translation>Сейсмический горизонт или срез атрибута, которому карта следует между скважинами: внешний дрейф кригинга.</translation>
    </message>
    <message>
        <source>A shapefile&apos;s titles are short, so these were changed: {titles}.</source>
        <translation>Имена полей в шейп-файле короткие, поэтому изменены: {titles}.</translation>
    </message>
    <message>
        <source>A spline needs X and Y in one unit. Choose another method.</source>
        <translation>Для сплайна X и Y должны быть в одних единицах. Выберите другой метод.</translation>
    </message>
    <message>
        <source>A table with X, Y and a category at each well.</source>
        <translation>Таблица с X, Y и категорией в каждой скважине.</translation>
    </message>
    <message>
        <source>A well that built the cube gets its own log back, smoothed. For a fair test, see the blind wells in the cube&apos;s report.</source>
        <translation>В скважине, по которой построен куб, получается её же сглаженная кривая. Честная проверка — контрольные скважины в отчёте по кубу.</translation>
    </message>
    <message>
        <source>A well that is left out is missed by {error} (root mean square); the mean of the other wells misses it by {plain}.</source>
        <translation>Среднеквадратическая ошибка в исключённой скважине равна {error}; у простого среднего по остальным скважинам — {plain}.</translation>
    </message>
    <message>
        <source>A well up to this far outside the survey, or off a 2D line, is moved to the nearest trace.</source>
        <translation>Скважина, удалённая от съёмки или профиля 2D не больше чем на это расстояние, сносится на ближайшую трассу.</translation>
    </message>
    <message>
        <source>A well without checkshots may borrow from these, even when they are left out of the cube.</source>
        <translation>Скважина без сейсмокаротажа может взять его у этих, даже если они не участвуют в построении куба.</translation>
    </message>
    <message>
        <source>A worker of the cluster has another version of Interwell. Install one on every machine.</source>
        <translation>На одном из узлов кластера другая версия Interwell. Установите одну и ту же версию на всех машинах.</translation>
    </message>
    <message>
        <source>About Interwell</source>
        <translation>О программе Interwell</translation>
    </message>
    <message>
        <source>About the length of a body. On auto it is fitted for each category.</source>
        <translation>Примерно длина тела. Авто: подбирается для каждой категории.</translation>
    </message>
    <message>
        <source>Above a level means less for a depth or a time, and greater for anything else.</source>
        <translation>Для глубины и времени «выше уровня» означает меньше, для остальных величин — больше.</translation>
    </message>
    <message>
        <source>Above it are the doubtful zones; below it, the trusted ones.</source>
        <translation>Выше порога — сомнительные зоны, ниже — надёжные.</translation>
    </message>
    <message>
        <source>Above the cut-off</source>
        <translation>Выше отсечки</translation>
    </message>
    <message>
        <source>Above the cut-off for porosity or alpha-SP; below it for gamma ray or density.</source>
        <translation>Выше отсечки для пористости или αПС; ниже — для ГК или плотности.</translation>
    </message>
    <message>
        <source>Above the least</source>
        <translation>Сверх наименьшей</translation>
    </message>
    <message>
        <source>Above the threshold</source>
        <translation>Выше порога</translation>
    </message>
    <message>
        <source>Accept well ties</source>
        <translation>Принятие привязки скважин</translation>
    </message>
    <message>
        <source>Accepted earlier</source>
        <translation>Принято ранее</translation>
    </message>
    <message>
        <source>Access database</source>
        <translation>База данных Access</translation>
    </message>
    <message>
        <source>Across, {azimuth:.0f}°</source>
        <translation>Поперёк, {azimuth:.0f}°</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Добавить</translation>
    </message>
    <message>
        <source>Add as planned wells</source>
        <translation>Добавить как проектные скважины</translation>
    </message>
    <message>
        <source>Add planned wells</source>
        <translation>Добавление проектных скважин</translation>
    </message>
    <message>
        <source>Address of a dask.distributed scheduler on a trusted network. Its workers must see the project&apos;s folder.</source>
        <translation>Адрес планировщика dask.distributed в доверенной сети. Его узлам должна быть доступна папка проекта.</translation>
    </message>
    <message>
        <source>Adds curvature to minimum surface, to smooth forms smaller than this share of the range. On auto it is fitted when the stabiliser is, and is otherwise 0.</source>
        <translation>Добавляет кривизну к минимуму поверхности, сглаживая формы мельче этой доли радиуса. Авто: подбирается вместе со стабилизатором, иначе равно 0.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Все</translation>
    </message>
    <message>
        <source>All start at {first}</source>
        <translation>Все начинаются с {first}</translation>
    </message>
    <message>
        <source>All the points are at one place, X {x} and Y {y}, and a map needs several. Check the X and Y columns.</source>
        <translation>Все точки лежат в одном месте (X {x}, Y {y}), а для карты нужны разные. Проверьте столбцы X и Y.</translation>
    </message>
    <message>
        <source>Along a column</source>
        <translation>По столбцу</translation>
    </message>
    <message>
        <source>Along a row</source>
        <translation>По строке</translation>
    </message>
    <message>
        <source>Along the hole.</source>
        <translation>По стволу.</translation>
    </message>
    <message>
        <source>Along the section line</source>
        <translation>По линии разреза</translation>
    </message>
    <message>
        <source>Along {horizon}</source>
        <translation>По {horizon}</translation>
    </message>
    <message>
        <source>Along, {azimuth:.0f}°</source>
        <translation>Вдоль, {azimuth:.0f}°</translation>
    </message>
    <message>
        <source>Also keep</source>
        <translation>Сохранить также</translation>
    </message>
    <message>
        <source>An exact map takes each well&apos;s value; a smoothed one treats the nugget as noise. On auto it is exact, but for the kernel mean and for values with no spatial structure.</source>
        <translation>Точная карта проходит через значение в каждой скважине; сглаженная считает эффект самородка шумом. По умолчанию карта точная, кроме ядерного среднего и значений без пространственной структуры.</translation>
    </message>
    <message>
        <source>Anisotropy</source>
        <translation>Анизотропия</translation>
    </message>
    <message>
        <source>Anisotropy ellipse</source>
        <translation>Эллипс анизотропии</translation>
    </message>
    <message>
        <source>Anisotropy ratio</source>
        <translation>Отношение анизотропии</translation>
    </message>
    <message>
        <source>Anisotropy: azimuth {azimuth:.0f}°, ratio {ratio:.2f}</source>
        <translation>Анизотропия: азимут {azimuth:.0f}°, отношение {ratio:.2f}</translation>
    </message>
    <message>
        <source>Another copy of the list of items was found, and merged in: {files}.</source>
        <translation>Найдена ещё одна копия списка объектов, она объединена с основной: {files}.</translation>
    </message>
    <message>
        <source>Answer alike for the other files with this question ({count:,})</source>
        <translation>Ответить так же для остальных файлов с этим вопросом ({count:,})</translation>
    </message>
    <message>
        <source>Any spaces</source>
        <translation>Любые пробелы</translation>
    </message>
    <message>
        <source>Arbitrary line</source>
        <translation>Произвольный профиль</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Архив</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Площадь</translation>
    </message>
    <message>
        <source>Area in section</source>
        <translation>Площадь в разрезе</translation>
    </message>
    <message>
        <source>Areas</source>
        <translation>Площади</translation>
    </message>
    <message>
        <source>As a boundary</source>
        <translation>Как граница</translation>
    </message>
    <message>
        <source>As the surface says</source>
        <translation>Как указано у поверхности</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Как в системе</translation>
    </message>
    <message>
        <source>Assumed ({count:,})</source>
        <translation>Допущения ({count:,})</translation>
    </message>
    <message>
        <source>At 0 wells are weighed by their seismic alone, at 1 by distance alone.</source>
        <translation>При 0 веса скважин определяет только сейсмика, при 1 — только расстояние.</translation>
    </message>
    <message>
        <source>At an unconformity, follow the beds that lie parallel to it. Left alone, the steadiest are chosen.</source>
        <translation>На несогласии прослеживайте параллельные ему слои. По умолчанию выбираются самые выдержанные.</translation>
    </message>
    <message>
        <source>At most {limit} sets can be compared at once.</source>
        <translation>Одновременно можно сравнить не более {limit} наборов.</translation>
    </message>
    <message>
        <source>At the wells</source>
        <translation>В скважинах</translation>
    </message>
    <message>
        <source>At this scale the sheet would be {length:.1f} m long, and the limit is {limit} m. Choose a smaller scale, or zoom in on the part to print.</source>
        <translation>В этом масштабе длина листа составит {length:.1f} м при пределе {limit} м. Выберите масштаб мельче или приблизьте нужный участок.</translation>
    </message>
    <message>
        <source>Attribute</source>
        <translation>Атрибут</translation>
    </message>
    <message>
        <source>Attribute from a cube</source>
        <translation>Атрибут из куба</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Атрибуты</translation>
    </message>
    <message>
        <source>Attributes, the best first</source>
        <translation>Атрибуты, начиная с лучшего</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Автоматически</translation>
    </message>
    <message>
        <source>Azimuth</source>
        <translation>Азимут</translation>
    </message>
    <message>
        <source>Azimuth of the long axis</source>
        <translation>Азимут длинной оси</translation>
    </message>
    <message>
        <source>Back to automatic</source>
        <translation>Вернуть автоматическую</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Подошва</translation>
    </message>
    <message>
        <source>Base offset</source>
        <translation>Смещение подошвы</translation>
    </message>
    <message>
        <source>Belongs to well</source>
        <translation>Относится к скважине</translation>
    </message>
    <message>
        <source>Below sea level; used when no base is chosen.</source>
        <translation>От уровня моря; действует, если не выбрана подошва.</translation>
    </message>
    <message>
        <source>Below sea level; used when no top is chosen.</source>
        <translation>От уровня моря; действует, если не выбрана кровля.</translation>
    </message>
    <message>
        <source>Below the cut-off</source>
        <translation>Ниже отсечки</translation>
    </message>
    <message>
        <source>Below the horizon; negative is above it.</source>
        <translation>Вниз от горизонта; отрицательное — вверх.</translation>
    </message>
    <message>
        <source>Below the threshold</source>
        <translation>Ниже порога</translation>
    </message>
    <message>
        <source>Below {horizon}</source>
        <translation>Ниже горизонта {horizon}</translation>
    </message>
    <message>
        <source>Best on blind wells</source>
        <translation>Лучший на контрольных скважинах</translation>
    </message>
    <message>
        <source>Between proposed places.</source>
        <translation>Между предлагаемыми точками.</translation>
    </message>
    <message>
        <source>Beyond the common offset</source>
        <translation>Сверх общего смещения</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>Смещение</translation>
    </message>
    <message>
        <source>Big-endian</source>
        <translation>От старшего (big-endian)</translation>
    </message>
    <message>
        <source>Blank beyond</source>
        <translation>Бланковать дальше</translation>
    </message>
    <message>
        <source>Blank inside</source>
        <translation>Бланковать внутри</translation>
    </message>
    <message>
        <source>Blank out</source>
        <translation>Бланк</translation>
    </message>
    <message>
        <source>Blank outside</source>
        <translation>Бланковать снаружи</translation>
    </message>
    <message>
        <source>Blind predictions</source>
        <translation>Прогнозы вслепую</translation>
    </message>
    <message>
        <source>Bodies</source>
        <translation>Тела</translation>
    </message>
    <message>
        <source>Bodies are drawn from a thinned copy of the cube.</source>
        <translation>Тела построены по прореженной копии куба.</translation>
    </message>
    <message>
        <source>Bodies from above</source>
        <translation>Тела в плане</translation>
    </message>
    <message>
        <source>Bodies of {cube}</source>
        <translation>Тела: {cube}</translation>
    </message>
    <message>
        <source>Bodies to colour</source>
        <translation>Сколько тел окрашивать</translation>
    </message>
    <message>
        <source>Bodies, logs…</source>
        <translation>Тела, ГИС…</translation>
    </message>
    <message>
        <source>Bodies, the largest first</source>
        <translation>Тела по убыванию размера</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>Тело</translation>
    </message>
    <message>
        <source>Body {number}</source>
        <translation>Тело {number}</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>Граница</translation>
    </message>
    <message>
        <source>Bring back excluded wells ({count})</source>
        <translation>Вернуть исключённые ({count})</translation>
    </message>
    <message>
        <source>Brought into the project ({count}): {items}.</source>
        <translation>Внесено в проект ({count}): {items}.</translation>
    </message>
    <message>
        <source>Build again without the selected wells…</source>
        <translation>Перестроить без выделенных скважин…</translation>
    </message>
    <message>
        <source>Build only above this horizon.</source>
        <translation>Строить только выше этого горизонта.</translation>
    </message>
    <message>
        <source>Build only below this horizon. The model is then chosen for that interval alone.</source>
        <translation>Строить только ниже этого горизонта. Модель тогда выбирается лишь по этому интервалу.</translation>
    </message>
    <message>
        <source>Build only from one to the other.</source>
        <translation>Строить только от одного номера до другого.</translation>
    </message>
    <message>
        <source>Build only inside it. Wells outside it still count.</source>
        <translation>Строить только внутри него. Скважины снаружи тоже учитываются.</translation>
    </message>
    <message>
        <source>Build property cube</source>
        <translation>Построить куб</translation>
    </message>
    <message>
        <source>Build this far above the top and below the base.</source>
        <translation>Строить на столько выше кровли и ниже подошвы.</translation>
    </message>
    <message>
        <source>Building a property cube</source>
        <translation>Построение куба свойства</translation>
    </message>
    <message>
        <source>Building the cube</source>
        <translation>Построение куба</translation>
    </message>
    <message>
        <source>By default the window given above, or else two periods of the seismic.</source>
        <translation>По умолчанию — окно, заданное выше, иначе два периода сейсмической записи.</translation>
    </message>
    <message>
        <source>By distance alone</source>
        <translation>Только по расстоянию</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>По имени</translation>
    </message>
    <message>
        <source>By the commonest code</source>
        <translation>По преобладающему коду</translation>
    </message>
    <message>
        <source>By the seismic alone</source>
        <translation>Только по сейсмике</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>Порядок байтов</translation>
    </message>
    <message>
        <source>CPS-3 grid</source>
        <translation>Сетка CPS-3</translation>
    </message>
    <message>
        <source>CPS-3 lines</source>
        <translation>Линии CPS-3</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>Таблица CSV</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Отмена</translation>
    </message>
    <message>
        <source>Cancelled; nothing was changed</source>
        <translation>Отменено; ничего не изменилось</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Вариант</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Категория</translation>
    </message>
    <message>
        <source>Cells are joined through their faces. A cube is smoother than the rock, so it may join bodies that are apart and lose thin ones.</source>
        <translation>Ячейки объединяются по общим граням. Куб более гладкий, чем разрез, поэтому может слить раздельные тела и потерять тонкие.</translation>
    </message>
    <message>
        <source>Cells: up to {cells:,}. Wells: {wells}</source>
        <translation>Ячеек: до {cells:,}. Скважин: {wells}</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Вероятность случайного сходства</translation>
    </message>
    <message>
        <source>Chance of a wrong code</source>
        <translation>Вероятность ошибки кода</translation>
    </message>
    <message>
        <source>Chance of holding more</source>
        <translation>Вероятность превышения</translation>
    </message>
    <message>
        <source>Change it if the preview does not look like seismic.</source>
        <translation>Измените его, если предпросмотр не похож на сейсмический разрез.</translation>
    </message>
    <message>
        <source>Change the colour scale</source>
        <translation>Изменить цветовую шкалу</translation>
    </message>
    <message>
        <source>Checkshots</source>
        <translation>Сейсмокаротаж</translation>
    </message>
    <message>
        <source>Checkshots from</source>
        <translation>Сейсмокаротаж из</translation>
    </message>
    <message>
        <source>Checkshots of {well}</source>
        <translation>СК скв. {well}</translation>
    </message>
    <message>
        <source>Checkshots of {well}.</source>
        <translation>Сейсмокаротаж скважины {well}.</translation>
    </message>
    <message>
        <source>Choose a base that differs from the top.</source>
        <translation>Выберите подошву, отличную от кровли.</translation>
    </message>
    <message>
        <source>Choose a top. If none is offered, import a table of well tops.</source>
        <translation>Выберите отбивку. Если список пуст, импортируйте таблицу отбивок.</translation>
    </message>
    <message>
        <source>Choose an item in the project tree first.</source>
        <translation>Сначала выберите объект в дереве проекта.</translation>
    </message>
    <message>
        <source>Choose at least one well.</source>
        <translation>Выберите хотя бы одну скважину.</translation>
    </message>
    <message>
        <source>Choose from the data</source>
        <translation>Выбрать по данным</translation>
    </message>
    <message>
        <source>Choose from the data again</source>
        <translation>Снова выбрать по данным</translation>
    </message>
    <message>
        <source>Choose the curve to average.</source>
        <translation>Выберите кривую для осреднения.</translation>
    </message>
    <message>
        <source>Choose the curve to model. If none is offered, import the wells&apos; logs.</source>
        <translation>Выберите кривую для моделирования. Если список пуст, импортируйте кривые ГИС.</translation>
    </message>
    <message>
        <source>Choose the points to map. To get some, import a table with X, Y and values.</source>
        <translation>Выберите точки для карты. Чтобы они появились, импортируйте таблицу с X, Y и значениями.</translation>
    </message>
    <message>
        <source>Choose the wells to map.</source>
        <translation>Выберите скважины для карты.</translation>
    </message>
    <message>
        <source>Choose whole items in the project tree first. A result&apos;s parts go only together.</source>
        <translation>Сначала выберите в дереве проекта объекты целиком. Части результата удаляются только вместе.</translation>
    </message>
    <message>
        <source>Click a heading to sort. Right-click to copy or export.</source>
        <translation>Щелчок по заголовку сортирует. Правая кнопка — копирование и экспорт.</translation>
    </message>
    <message>
        <source>Click a map to move it.</source>
        <translation>Щёлкните по карте, чтобы переместить разрез.</translation>
    </message>
    <message>
        <source>Click along a fault. Double-click or Enter ends it, Backspace takes a point back, Esc stops.</source>
        <translation>Щёлкайте вдоль разлома. Двойной щелчок или Enter завершает его, Backspace отменяет точку, Esc — выход.</translation>
    </message>
    <message>
        <source>Click along the section; it snaps to wells. Double-click or Enter ends it, Esc stops.</source>
        <translation>Щёлкайте вдоль разреза; линия притягивается к скважинам. Двойной щелчок или Enter завершает её, Esc — выход.</translation>
    </message>
    <message>
        <source>Click an item in the tree to see it. The Report tab says how well a result predicts wells left out.</source>
        <translation>Щёлкните объект в дереве, чтобы увидеть его. На вкладке «Отчёт» показано, насколько точен прогноз в исключённых скважинах.</translation>
    </message>
    <message>
        <source>Click the corners. Double-click or Enter closes the polygon, Backspace takes one back, Esc stops.</source>
        <translation>Щёлкайте по вершинам. Двойной щелчок или Enter замыкает полигон, Backspace отменяет вершину, Esc — выход.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Закрыть</translation>
    </message>
    <message>
        <source>Close project</source>
        <translation>Закрыть проект</translation>
    </message>
    <message>
        <source>Cluster</source>
        <translation>Кластер</translation>
    </message>
    <message>
        <source>Colour surfaces as the map is coloured</source>
        <translation>Окрашивать поверхности так же, как карту</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Цвета</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Столбец</translation>
    </message>
    <message>
        <source>Column {number}</source>
        <translation>Столбец {number}</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Столбцы</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Запятая</translation>
    </message>
    <message>
        <source>Compare shapes only</source>
        <translation>Сравнивать только форму</translation>
    </message>
    <message>
        <source>Compare this cube, and no computed attribute.</source>
        <translation>Сравнивать этот куб вместо расчётных атрибутов.</translation>
    </message>
    <message>
        <source>Compare well sets</source>
        <translation>Сравнить наборы скважин</translation>
    </message>
    <message>
        <source>Compare well sets…</source>
        <translation>Сравнить наборы скважин…</translation>
    </message>
    <message>
        <source>Compute seismic attribute</source>
        <translation>Рассчитать сейсмический атрибут</translation>
    </message>
    <message>
        <source>Compute well weights</source>
        <translation>Рассчитать веса скважин</translation>
    </message>
    <message>
        <source>Computing the attribute</source>
        <translation>Расчёт атрибута</translation>
    </message>
    <message>
        <source>Computing the preview…</source>
        <translation>Расчёт предпросмотра…</translation>
    </message>
    <message>
        <source>Contact</source>
        <translation>Контакт</translation>
    </message>
    <message>
        <source>Contour interval</source>
        <translation>Шаг изолиний</translation>
    </message>
    <message>
        <source>Contour labels</source>
        <translation>Подписи изолиний</translation>
    </message>
    <message>
        <source>Contours</source>
        <translation>Изолинии</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Копировать</translation>
    </message>
    <message>
        <source>Cores</source>
        <translation>Ядра</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Угловые точки</translation>
    </message>
    <message>
        <source>Correlation after</source>
        <translation>Корреляция после</translation>
    </message>
    <message>
        <source>Correlation before</source>
        <translation>Корреляция до</translation>
    </message>
    <message>
        <source>Correlation {value:.2f}</source>
        <translation>Корреляция {value:.2f}</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>Подсчёт</translation>
    </message>
    <message>
        <source>Counting the categories</source>
        <translation>Подсчёт категорий</translation>
    </message>
    <message>
        <source>Counts values greater than {level:g} in {count:,} maps</source>
        <translation>Подсчёт значений больше {level:g}; карт: {count:,}</translation>
    </message>
    <message>
        <source>Counts values less than {level:g} in {count:,} maps</source>
        <translation>Подсчёт значений меньше {level:g}; карт: {count:,}</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Охват</translation>
    </message>
    <message>
        <source>Crossline</source>
        <translation>Кросслайн</translation>
    </message>
    <message>
        <source>Crossline byte</source>
        <translation>Байт кросслайна</translation>
    </message>
    <message>
        <source>Crossline {number}</source>
        <translation>Кросслайн {number}</translation>
    </message>
    <message>
        <source>Crosslines</source>
        <translation>Кросслайны</translation>
    </message>
    <message>
        <source>Cube</source>
        <translation>Куб</translation>
    </message>
    <message>
        <source>Cube or map</source>
        <translation>Куб или карта</translation>
    </message>
    <message>
        <source>Cubes on the same grid, such as an inversion, to try beside the computed attributes.</source>
        <translation>Кубы на той же сетке, например результат инверсии, проверяемые наряду с расчётными атрибутами.</translation>
    </message>
    <message>
        <source>Cubes: {cubes}. Cells in each: {cells:,}</source>
        <translation>Кубов: {cubes}. Ячеек в каждом: {cells:,}</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Кривая</translation>
    </message>
    <message>
        <source>Custom coordinate system</source>
        <translation>Своя система координат</translation>
    </message>
    <message>
        <source>DLIS well logs</source>
        <translation>Каротаж DLIS</translation>
    </message>
    <message>
        <source>DXF or DWG drawing</source>
        <translation>Чертёж DXF или DWG</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Тёмная</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Дата</translation>
    </message>
    <message>
        <source>Datum</source>
        <translation>Уровень приведения</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Десятичный знак</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Удалить</translation>
    </message>
    <message>
        <source>Delete the whole line</source>
        <translation>Удалить всю линию</translation>
    </message>
    <message>
        <source>Delete this point</source>
        <translation>Удалить эту точку</translation>
    </message>
    <message>
        <source>Delete {item}</source>
        <translation>Удаление: {item}</translation>
    </message>
    <message>
        <source>Deleted {item}. Undo brings it back.</source>
        <translation>Удалено: {item}. Вернуть можно командой «Отменить».</translation>
    </message>
    <message>
        <source>Demo field</source>
        <translation>Учебное месторождение</translation>
    </message>
    <message>
        <source>Density is predicted in wells that have none: {wells}.</source>
        <translation>В скважинах без плотностного каротажа плотность рассчитана: {wells}.</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Глубина</translation>
    </message>
    <message>
        <source>Depth below sea level (TVDSS)</source>
        <translation>Абсолютная глубина (TVDSS)</translation>
    </message>
    <message>
        <source>Depth of a top</source>
        <translation>Глубина отбивки</translation>
    </message>
    <message>
        <source>Depth slice</source>
        <translation>Глубинный срез</translation>
    </message>
    <message>
        <source>Depth step</source>
        <translation>Шаг по глубине</translation>
    </message>
    <message>
        <source>Depth unit</source>
        <translation>Единица глубины</translation>
    </message>
    <message>
        <source>Depth, ft</source>
        <translation>Глубина, фут</translation>
    </message>
    <message>
        <source>Depth, m</source>
        <translation>Глубина, м</translation>
    </message>
    <message>
        <source>Depth, {unit}</source>
        <translation>Глубина, {unit}</translation>
    </message>
    <message>
        <source>Depths are</source>
        <translation>Вид глубин</translation>
    </message>
    <message>
        <source>Depths below sea level (TVDSS)</source>
        <translation>Глубины от уровня моря (TVDSS)</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Подробности</translation>
    </message>
    <message>
        <source>Deviation survey</source>
        <translation>Инклинометрия</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Разность</translation>
    </message>
    <message>
        <source>Difference of two maps</source>
        <translation>Разность двух карт</translation>
    </message>
    <message>
        <source>Dip</source>
        <translation>Наклон</translation>
    </message>
    <message>
        <source>Direct simulation with {stabiliser} at {ratio:g}:1, which gives a range of {range:.4g}. It is tied to the grid step, and the spread is not tested on wells left out.</source>
        <translation>Прямое моделирование, стабилизатор — {stabiliser}, соотношение {ratio:g}:1, что даёт радиус влияния {range:.4g}. Он зависит от шага сетки, а разброс не проверен скользящим контролем.</translation>
    </message>
    <message>
        <source>Direct simulation, as published</source>
        <translation>Прямое моделирование по статье</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Расстояние</translation>
    </message>
    <message>
        <source>Distance between neighbouring nodes.</source>
        <translation>Расстояние между соседними узлами.</translation>
    </message>
    <message>
        <source>Distance from the head</source>
        <translation>Отход от устья</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Распределение</translation>
    </message>
    <message>
        <source>Document, or a workbook with a password</source>
        <translation>Документ или книга, защищённая паролем</translation>
    </message>
    <message>
        <source>Domain</source>
        <translation>Область</translation>
    </message>
    <message>
        <source>Dominant period</source>
        <translation>Преобладающий период</translation>
    </message>
    <message>
        <source>Dominant well</source>
        <translation>Доминирующая скважина</translation>
    </message>
    <message>
        <source>Dominant well in {cube}</source>
        <translation>Доминирующая скважина: {cube}</translation>
    </message>
    <message>
        <source>Done in {time}</source>
        <translation>Готово за {time}</translation>
    </message>
    <message>
        <source>Double kriging as published</source>
        <translation>Двойной кригинг по статье</translation>
    </message>
    <message>
        <source>Double-click a result to change and rerun it. Everything is saved as you go, and can be undone.</source>
        <translation>Дважды щёлкните результат, чтобы изменить и пересчитать его. Всё сохраняется по ходу работы, и любое действие можно отменить.</translation>
    </message>
    <message>
        <source>Double-click to keep one of these apart, as another well.</source>
        <translation>Дважды щёлкните, чтобы выделить одно из имён в отдельную скважину.</translation>
    </message>
    <message>
        <source>Double-click to rename it, or to join it to another well.</source>
        <translation>Дважды щёлкните, чтобы переименовать скважину или объединить её с другой.</translation>
    </message>
    <message>
        <source>Doubtful tie</source>
        <translation>Сомнительная привязка</translation>
    </message>
    <message>
        <source>Downward</source>
        <translation>Вниз</translation>
    </message>
    <message>
        <source>Drag a point to move it, or a line to add one. Right-click to delete. Esc stops.</source>
        <translation>Тяните точку, чтобы сдвинуть её, или линию, чтобы добавить точку. Правая кнопка удаляет. Esc — выход.</translation>
    </message>
    <message>
        <source>Drag a slice to move it · right button turns · Shift pans · double click fits</source>
        <translation>Тяните срез мышью · правая кнопка вращает · Shift сдвигает · двойной щелчок — всё</translation>
    </message>
    <message>
        <source>Draw a fault</source>
        <translation>Рисование разлома</translation>
    </message>
    <message>
        <source>Draw a polygon</source>
        <translation>Нарисовать полигон</translation>
    </message>
    <message>
        <source>Draw a section</source>
        <translation>Провести разрез</translation>
    </message>
    <message>
        <source>Draw faults</source>
        <translation>Нарисовать разломы</translation>
    </message>
    <message>
        <source>Drawing in 3D</source>
        <translation>Отрисовка 3D</translation>
    </message>
    <message>
        <source>Drawing realizations</source>
        <translation>Построение реализаций</translation>
    </message>
    <message>
        <source>Drop negative weights</source>
        <translation>Отбрасывать отрицательные веса</translation>
    </message>
    <message>
        <source>Drop your files or their folder on the window, check how each was understood, and press Import.</source>
        <translation>Перетащите в окно файлы или папку с ними, проверьте, как распознан каждый, и нажмите «Импорт».</translation>
    </message>
    <message>
        <source>ERDAS or ER Mapper raster</source>
        <translation>Растр ERDAS или ER Mapper</translation>
    </message>
    <message>
        <source>ESRI ASCII grid</source>
        <translation>Сетка ESRI ASCII</translation>
    </message>
    <message>
        <source>Each at its best window. Below 1, it predicts blind wells better than plain kriging.</source>
        <translation>Каждый — в своём лучшем окне. Значение меньше 1 означает, что прогноз на контрольных скважинах лучше обычного кригинга.</translation>
    </message>
    <message>
        <source>Each cell takes the well whose seismic it most resembles. Otherwise distance counts as it did in the cube.</source>
        <translation>Ячейке назначается скважина с самой похожей трассой. Иначе расстояние учитывается так же, как в кубе.</translation>
    </message>
    <message>
        <source>Each column by its name or number; an empty name means none.</source>
        <translation>Каждый столбец задаётся именем или номером; пустое имя означает, что столбца нет.</translation>
    </message>
    <message>
        <source>Each column has facts of its own.</source>
        <translation>Каждый столбец описывается отдельно.</translation>
    </message>
    <message>
        <source>Each file&apos;s page tells of the rest ({count:,}).</source>
        <translation>Остальное ({count:,}) показано на страницах файлов.</translation>
    </message>
    <message>
        <source>Each is paired with the top of its name.</source>
        <translation>Каждому сопоставляется одноимённая отбивка.</translation>
    </message>
    <message>
        <source>Each local ellipse is found from this many nearest wells.</source>
        <translation>По стольким ближайшим скважинам определяется каждый локальный эллипс.</translation>
    </message>
    <message>
        <source>Each of these stays one level.</source>
        <translation>Каждый из них остаётся одним уровнем.</translation>
    </message>
    <message>
        <source>Each realization</source>
        <translation>По реализациям</translation>
    </message>
    <message>
        <source>Each realization has its own file: {first} to {last}.</source>
        <translation>Каждая реализация записана в свой файл: от {first} до {last}.</translation>
    </message>
    <message>
        <source>Each result has a report here. Build a cube, a map or realizations.</source>
        <translation>Здесь появится отчёт по каждому результату. Постройте куб, карту или реализации.</translation>
    </message>
    <message>
        <source>Each well is left out in turn and predicted from the rest. Small differences are mostly chance, so several good models are averaged, and the one with the least error need not lead.</source>
        <translation>Каждая скважина по очереди исключается и прогнозируется по остальным. Малые различия в основном случайны, поэтому несколько хороших моделей усредняются, и модель с наименьшей ошибкой не обязательно главная.</translation>
    </message>
    <message>
        <source>Each well left out</source>
        <translation>Скользящий контроль по скважинам</translation>
    </message>
    <message>
        <source>Each well, predicted from the others</source>
        <translation>Прогноз каждой скважины по остальным</translation>
    </message>
    <message>
        <source>East</source>
        <translation>Восток</translation>
    </message>
    <message>
        <source>East of the head</source>
        <translation>К востоку от устья</translation>
    </message>
    <message>
        <source>Easting of the well head, in map units.</source>
        <translation>Координата устья на восток, в единицах карты.</translation>
    </message>
    <message>
        <source>Eclipse grid or results</source>
        <translation>Сетка или результаты Eclipse</translation>
    </message>
    <message>
        <source>Edge of the grid</source>
        <translation>Край сетки</translation>
    </message>
    <message>
        <source>Edit and rerun…</source>
        <translation>Изменить и пересчитать…</translation>
    </message>
    <message>
        <source>Edit polygons, faults and the section line</source>
        <translation>Править полигоны, разломы и линию разреза</translation>
    </message>
    <message>
        <source>Edit {item}</source>
        <translation>Изменение: {item}</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Изменить…</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>Абс. отметка</translation>
    </message>
    <message>
        <source>Elevations, negative below sea level</source>
        <translation>Абсолютные отметки, ниже моря — с минусом</translation>
    </message>
    <message>
        <source>Elevations, which increase upward, have their sign changed.</source>
        <translation>У абсолютных отметок, растущих вверх, меняется знак.</translation>
    </message>
    <message>
        <source>Ellipses as published</source>
        <translation>Эллипсы по статье</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Кодировка</translation>
    </message>
    <message>
        <source>English</source>
        <translation>English</translation>
    </message>
    <message>
        <source>Equally likely surfaces.</source>
        <translation>Равновероятные поверхности.</translation>
    </message>
    <message>
        <source>Erase inside</source>
        <translation>Стереть внутри</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Ошибка</translation>
    </message>
    <message>
        <source>Error above {threshold:.3g}</source>
        <translation>Ошибка выше {threshold:.3g}</translation>
    </message>
    <message>
        <source>Error on blind wells</source>
        <translation>Ошибка прогноза</translation>
    </message>
    <message>
        <source>Error on wells left out</source>
        <translation>Ошибка скользящего контроля</translation>
    </message>
    <message>
        <source>Error zones</source>
        <translation>Зоны ошибок</translation>
    </message>
    <message>
        <source>Error zones:</source>
        <translation>Зоны ошибок:</translation>
    </message>
    <message>
        <source>Errors and velocities</source>
        <translation>Погрешности и скорости</translation>
    </message>
    <message>
        <source>Every node of the map would be blank. Check that the extent, the boundary and the guide grid are in the wells&apos; coordinates, and that the blanking distance is longer than the step.</source>
        <translation>Все узлы карты оказались бы пустыми. Проверьте, что область, граница и опорная сетка заданы в координатах скважин, а расстояние бланкования больше шага.</translation>
    </message>
    <message>
        <source>Every realization keeps the categories&apos; proportions to within {gap:.1f} percentage points.</source>
        <translation>Каждая реализация сохраняет доли категорий с точностью до {gap:.1f} процентного пункта.</translation>
    </message>
    <message>
        <source>Every well has the value {value:g}, so the map is flat.</source>
        <translation>Во всех скважинах значение {value:g}, поэтому карта плоская.</translation>
    </message>
    <message>
        <source>Every {step}</source>
        <translation>Шаг {step}</translation>
    </message>
    <message>
        <source>Everything stays in its place on the ground, with new X and Y. Results go out of date.</source>
        <translation>Всё остаётся на своём месте на местности, но получает новые X и Y. Результаты устаревают.</translation>
    </message>
    <message>
        <source>Everything works.</source>
        <translation>Всё работает.</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Точно</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Книга Excel</translation>
    </message>
    <message>
        <source>Exclude selected wells</source>
        <translation>Исключить выделенные</translation>
    </message>
    <message>
        <source>Exclude suspect wells ({count})</source>
        <translation>Исключить сомнительные ({count})</translation>
    </message>
    <message>
        <source>Excluded wells</source>
        <translation>Исключённые скважины</translation>
    </message>
    <message>
        <source>Expectation</source>
        <translation>Мат. ожидание</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Экспоненциальная</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Экспорт</translation>
    </message>
    <message>
        <source>Export all as LAS</source>
        <translation>Экспорт всех в LAS</translation>
    </message>
    <message>
        <source>Export all as LAS…</source>
        <translation>Экспортировать все в LAS…</translation>
    </message>
    <message>
        <source>Export data…</source>
        <translation>Экспорт данных…</translation>
    </message>
    <message>
        <source>Export each layer as a shapefile or GeoJSON.</source>
        <translation>Экспортируйте каждый слой в шейп-файл или GeoJSON.</translation>
    </message>
    <message>
        <source>Export error zone outlines…</source>
        <translation>Экспорт контуров зон ошибок…</translation>
    </message>
    <message>
        <source>Export its logs as LAS, and its path and markers as tables.</source>
        <translation>Экспортируйте каротаж в LAS, а траекторию и отбивки — в таблицы.</translation>
    </message>
    <message>
        <source>Export surfaces as Irap or ZMAP+, wells as LAS with tables of heads and surveys, and cubes as SEG-Y.</source>
        <translation>Экспортируйте поверхности в Irap или ZMAP+, скважины — в LAS с таблицами устьев и инклинометрии, а кубы — в SEG-Y.</translation>
    </message>
    <message>
        <source>Export surfaces as TSurf or ZMAP+, and cubes as SEG-Y.</source>
        <translation>Экспортируйте поверхности в TSurf или ZMAP+, а кубы — в SEG-Y.</translation>
    </message>
    <message>
        <source>Export table…</source>
        <translation>Экспорт таблицы…</translation>
    </message>
    <message>
        <source>Export the cube as SEG-Y.</source>
        <translation>Экспортируйте куб в SEG-Y.</translation>
    </message>
    <message>
        <source>Export the grid as GeoTIFF, Irap or ZMAP+.</source>
        <translation>Экспортируйте грид в GeoTIFF, Irap или ZMAP+.</translation>
    </message>
    <message>
        <source>Export the logs as LAS or DLIS.</source>
        <translation>Экспортируйте каротаж в LAS или DLIS.</translation>
    </message>
    <message>
        <source>Export {name}</source>
        <translation>Экспорт: {name}</translation>
    </message>
    <message>
        <source>Exported maps and reports are always light.</source>
        <translation>Экспортируемые карты и отчёты всегда светлые.</translation>
    </message>
    <message>
        <source>Facies</source>
        <translation>Фации</translation>
    </message>
    <message>
        <source>Fair tie</source>
        <translation>Удовлетворительная привязка</translation>
    </message>
    <message>
        <source>Fan of realizations</source>
        <translation>Веер реализаций</translation>
    </message>
    <message>
        <source>Far from the seismic: {wells}. Check that both use the same coordinates.</source>
        <translation>Далеко от съёмки: {wells}. Проверьте, что системы координат совпадают.</translation>
    </message>
    <message>
        <source>Far from the wells the map returns to their mean, or to the trend, over about this distance.</source>
        <translation>Вдали от скважин карта выходит на их среднее или на тренд примерно на таком расстоянии.</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Разлом</translation>
    </message>
    <message>
        <source>Fault sticks</source>
        <translation>Стики разломов</translation>
    </message>
    <message>
        <source>Fault {number}</source>
        <translation>Разлом {number}</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>Разломы</translation>
    </message>
    <message>
        <source>Faults and polygons</source>
        <translation>Разломы и полигоны</translation>
    </message>
    <message>
        <source>Faults hide every well from about {share:.0f}% of the map. There it falls back on the nearest wells, as if there were no faults.</source>
        <translation>Примерно на {share:.0f}% карты разломы экранируют все скважины. Там взяты ближайшие скважины без учёта разломов.</translation>
    </message>
    <message>
        <source>Faults hide every well from about {share:.0f}% of the map. There the realizations vary freely about the mean or the trend.</source>
        <translation>Примерно на {share:.0f}% карты разломы экранируют все скважины. Там реализации свободно варьируют вокруг среднего или тренда.</translation>
    </message>
    <message>
        <source>Faults or polygons</source>
        <translation>Разломы или полигоны</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Футы</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Файл</translation>
    </message>
    <message>
        <source>Files disagree on the KB, and the first figure was used: {wells}. If it is wrong, edit the well.</source>
        <translation>Альтитуды в файлах различаются; принято первое значение: {wells}. Если оно неверно, исправьте скважину.</translation>
    </message>
    <message>
        <source>Files disagree on these tops, and the last was used: {wells}.</source>
        <translation>Эти отбивки в файлах различаются; приняты последние: {wells}.</translation>
    </message>
    <message>
        <source>Files in other systems or units are converted to the project&apos;s.</source>
        <translation>Файлы в других системах и единицах пересчитываются в систему проекта.</translation>
    </message>
    <message>
        <source>Files that already exist and would be replaced: {count}. Replace them?</source>
        <translation>Будет заменено существующих файлов: {count}. Заменить?</translation>
    </message>
    <message>
        <source>Files that name no system are taken to be in this one.</source>
        <translation>Файлы, в которых система не указана, считаются заданными в этой.</translation>
    </message>
    <message>
        <source>Find in project</source>
        <translation>Найти в проекте</translation>
    </message>
    <message>
        <source>Find reservoir bodies</source>
        <translation>Выделить тела коллекторов</translation>
    </message>
    <message>
        <source>Find rock volume</source>
        <translation>Рассчитать объём пород</translation>
    </message>
    <message>
        <source>Find the dominant well</source>
        <translation>Найти доминирующую скважину</translation>
    </message>
    <message>
        <source>Find where to drill next</source>
        <translation>Найти, где бурить дальше</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Вывод</translation>
    </message>
    <message>
        <source>Finding the bodies</source>
        <translation>Поиск тел</translation>
    </message>
    <message>
        <source>Finding the spread</source>
        <translation>Расчёт разброса</translation>
    </message>
    <message>
        <source>Finding the volumes…</source>
        <translation>Поиск тел…</translation>
    </message>
    <message>
        <source>First sample</source>
        <translation>Первый отсчёт</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Первые шаги</translation>
    </message>
    <message>
        <source>Fit an A4 sheet</source>
        <translation>Вписать в лист A4</translation>
    </message>
    <message>
        <source>Fitted to the wells, kriged</source>
        <translation>Подбор по скважинам, с кригингом</translation>
    </message>
    <message>
        <source>Fitting each category</source>
        <translation>Подбор для каждой категории</translation>
    </message>
    <message>
        <source>Fitting range, amplitude and noise</source>
        <translation>Подбор радиуса, амплитуды и шума</translation>
    </message>
    <message>
        <source>Fitting variograms</source>
        <translation>Подбор вариограмм</translation>
    </message>
    <message>
        <source>Flat on {horizon}</source>
        <translation>Выровнен по {horizon}</translation>
    </message>
    <message>
        <source>Flatten on</source>
        <translation>Выровнять по</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Прослеживать</translation>
    </message>
    <message>
        <source>Follow the reflectors</source>
        <translation>Построить уровни по отражениям</translation>
    </message>
    <message>
        <source>Following the reflectors</source>
        <translation>Прослеживание отражений</translation>
    </message>
    <message>
        <source>For PDF and SVG. The sheet is as large as the picture needs.</source>
        <translation>Для PDF и SVG. Размер листа подбирается под рисунок.</translation>
    </message>
    <message>
        <source>For all these files ({count:,})</source>
        <translation>Для всех файлов ({count:,})</translation>
    </message>
    <message>
        <source>For files in which X points north and Y east.</source>
        <translation>Для файлов, где X направлен на север, а Y — на восток.</translation>
    </message>
    <message>
        <source>For several files</source>
        <translation>Для нескольких файлов</translation>
    </message>
    <message>
        <source>Forbid negative values</source>
        <translation>Запретить отрицательные значения</translation>
    </message>
    <message>
        <source>Four maps of {count:,} traces</source>
        <translation>Четыре карты, трасс: {count:,}</translation>
    </message>
    <message>
        <source>From</source>
        <translation>От</translation>
    </message>
    <message>
        <source>From above</source>
        <translation>Сверху</translation>
    </message>
    <message>
        <source>From depth</source>
        <translation>От глубины</translation>
    </message>
    <message>
        <source>From the south</source>
        <translation>С юга</translation>
    </message>
    <message>
        <source>From the west</source>
        <translation>С запада</translation>
    </message>
    <message>
        <source>From {files}.</source>
        <translation>Из файлов: {files}.</translation>
    </message>
    <message>
        <source>Full length of the stretch over which traces are compared.</source>
        <translation>Полная длина скользящего окна, в котором сравниваются трассы.</translation>
    </message>
    <message>
        <source>Full stop</source>
        <translation>Точка</translation>
    </message>
    <message>
        <source>Furthest well</source>
        <translation>Наибольший снос</translation>
    </message>
    <message>
        <source>GMT lines</source>
        <translation>Линии GMT</translation>
    </message>
    <message>
        <source>GOCAD grid or solid</source>
        <translation>Сетка или тело GOCAD</translation>
    </message>
    <message>
        <source>GOCAD lines</source>
        <translation>Линии GOCAD</translation>
    </message>
    <message>
        <source>GOCAD surface</source>
        <translation>Поверхность GOCAD</translation>
    </message>
    <message>
        <source>GOCAD well</source>
        <translation>Скважина GOCAD</translation>
    </message>
    <message>
        <source>GXF grid</source>
        <translation>Грид GXF</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Выигрыш</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>модель Гаусса</translation>
    </message>
    <message>
        <source>GeoJSON</source>
        <translation>GeoJSON</translation>
    </message>
    <message>
        <source>GeoPackage or SQLite database</source>
        <translation>GeoPackage или база данных SQLite</translation>
    </message>
    <message>
        <source>GeoTIFF grid</source>
        <translation>Грид GeoTIFF</translation>
    </message>
    <message>
        <source>Give a seed on the event, or choose a well top to start from.</source>
        <translation>Поставьте опорную точку на отражении или выберите отбивку.</translation>
    </message>
    <message>
        <source>Give both X and Y.</source>
        <translation>Задайте и X, и Y.</translation>
    </message>
    <message>
        <source>Give each setting as NAME=VALUE; “{word}” has no equals sign.</source>
        <translation>Задавайте параметры в виде ИМЯ=ЗНАЧЕНИЕ; в «{word}» нет знака равенства.</translation>
    </message>
    <message>
        <source>Good tie</source>
        <translation>Хорошая привязка</translation>
    </message>
    <message>
        <source>Greatest X</source>
        <translation>Наибольший X</translation>
    </message>
    <message>
        <source>Greatest Y</source>
        <translation>Наибольший Y</translation>
    </message>
    <message>
        <source>Greatest share</source>
        <translation>Наибольшая доля</translation>
    </message>
    <message>
        <source>Greatest value</source>
        <translation>Наибольшее значение</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Сетка</translation>
    </message>
    <message>
        <source>Grid step</source>
        <translation>Шаг сетки</translation>
    </message>
    <message>
        <source>Gridding</source>
        <translation>Расчёт сетки</translation>
    </message>
    <message>
        <source>Grids and points</source>
        <translation>Сетки и точки</translation>
    </message>
    <message>
        <source>Gross rock volume</source>
        <translation>Общий объём пород</translation>
    </message>
    <message>
        <source>Gross rock volume above {contact:g}, in million m³: P90 (low) {p90:,.4g}, P50 {p50:,.4g}, P10 (high) {p10:,.4g}.</source>
        <translation>Общий объём пород выше {contact:g}, млн м³: P90 (минимум) {p90:,.4g}, P50 {p50:,.4g}, P10 (максимум) {p10:,.4g}.</translation>
    </message>
    <message>
        <source>Gross rock volume above {contact:g}: {volume:,.5g} million m³.</source>
        <translation>Общий объём пород выше {contact:g}: {volume:,.5g} млн м³.</translation>
    </message>
    <message>
        <source>Gross thickness</source>
        <translation>Общая толщина</translation>
    </message>
    <message>
        <source>Guide grid</source>
        <translation>Опорная сетка</translation>
    </message>
    <message>
        <source>Half of them hold more</source>
        <translation>В половине реализаций объём больше</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Устье</translation>
    </message>
    <message>
        <source>Height of the axis&apos;s zero above sea level.</source>
        <translation>Высота нуля оси над уровнем моря.</translation>
    </message>
    <message>
        <source>Height of the log&apos;s zero above sea level.</source>
        <translation>Высота нуля каротажа над уровнем моря.</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Гистограмма</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Содержимое</translation>
    </message>
    <message>
        <source>Horizon</source>
        <translation>Горизонт</translation>
    </message>
    <message>
        <source>Horizons</source>
        <translation>Горизонты</translation>
    </message>
    <message>
        <source>Horizontal scale 1:{denominator:,.0f}. Vertically, 1 cm is {step:g} {unit}</source>
        <translation>Горизонтальный масштаб 1:{denominator:,.0f}. По вертикали в 1 см {step:g} {unit}</translation>
    </message>
    <message>
        <source>How far a realization may pass from a well; tuned on the first one. On auto, next to nothing.</source>
        <translation>Насколько реализация может отклониться от скважины; настраивается по первой. Авто: почти ноль.</translation>
    </message>
    <message>
        <source>How far the surface may pass from a well. On auto, the smoothing that best predicts wells left out.</source>
        <translation>Насколько поверхность может отклониться от скважины. Авто: сглаживание, лучшее по скользящему контролю.</translation>
    </message>
    <message>
        <source>How far the variogram rises from its nugget, in the value&apos;s unit squared.</source>
        <translation>Насколько вариограмма поднимается над эффектом самородка, в квадратах единиц значения.</translation>
    </message>
    <message>
        <source>How it was made</source>
        <translation>Как получен результат</translation>
    </message>
    <message>
        <source>How many cores each job may use on this machine.</source>
        <translation>Сколько ядер этого компьютера может занять каждая задача.</translation>
    </message>
    <message>
        <source>How many equally likely maps to make.</source>
        <translation>Сколько равновероятных карт построить.</translation>
    </message>
    <message>
        <source>How many to make, and which.</source>
        <translation>Сколько построить и какие именно.</translation>
    </message>
    <message>
        <source>How many to propose. Each is judged as the only new well.</source>
        <translation>Сколько точек предложить. Каждая оценивается как единственная новая скважина.</translation>
    </message>
    <message>
        <source>How many wells each node takes after. The farthest of them fade out, so there are no seams.</source>
        <translation>Сколько скважин влияет на каждый узел. Влияние дальних плавно затухает, поэтому швов нет.</translation>
    </message>
    <message>
        <source>How much a well would lower the unknown weight</source>
        <translation>Насколько скважина снизит вес неизвестной</translation>
    </message>
    <message>
        <source>How the spline is fitted.</source>
        <translation>Как строится сплайн.</translation>
    </message>
    <message>
        <source>How the zones are drawn</source>
        <translation>Как рисовать зоны</translation>
    </message>
    <message>
        <source>How to read the headers and samples.</source>
        <translation>Как читать заголовки и отсчёты.</translation>
    </message>
    <message>
        <source>IBM floating point</source>
        <translation>IBM с плавающей точкой</translation>
    </message>
    <message>
        <source>IEEE floating point</source>
        <translation>IEEE с плавающей точкой</translation>
    </message>
    <message>
        <source>IEEE floating point, 8 bytes</source>
        <translation>IEEE с плавающей точкой, 8 байт</translation>
    </message>
    <message>
        <source>IESX fault sticks</source>
        <translation>Стики разломов IESX</translation>
    </message>
    <message>
        <source>IESX horizon</source>
        <translation>Горизонт IESX</translation>
    </message>
    <message>
        <source>IL {inline}    XL {crossline}</source>
        <translation>IL {inline}    XL {crossline}</translation>
    </message>
    <message>
        <source>The data has changed since these ties were made. Tie the wells again to see the panel.</source>
        <translation>После этой привязки данные изменились. Чтобы увидеть планшет, привяжите скважины заново.</translation>
    </message>
    <message>
        <source>The horizon passes through each. To place them by mouse, press “Track” in the Section tab.</source>
        <translation>Горизонт проходит через каждую. Чтобы поставить их мышью, нажмите «Проследить» на вкладке «Разрез».</translation>
    </message>
    <message>
        <source>The horizon to work on</source>
        <translation>Горизонт, с которым идёт работа</translation>
    </message>
    <message>
        <source>Wells were matched by an identifier or by the name of their file: {wells}.</source>
        <translation>Скважины сопоставлены по идентификатору или по имени файла: {wells}.</translation>
    </message>
    <message>
        <source>Wells were tied for this cube only, and moved on average by (down is positive, in {unit}): {shifts}. To see the ties or keep them, choose “Tie wells”; to refuse them, turn off “Tie the wells” (--no-ties).</source>
        <translation>Скважины привязаны только для этого куба; средний сдвиг (вниз положительный, {unit}): {shifts}. Чтобы увидеть или сохранить привязки, выберите «Привязать скважины»; чтобы отказаться от них, выключите «Привязывать скважины» (--no-ties).</translation>
    </message>
    <message>
        <source>compute a new result in a project, or whatever is out of date</source>
        <translation>рассчитать в проекте новый результат или пересчитать устаревшие</translation>
    </message>
    <message>
        <source>{file} has TVD and no KB, so its depths start at the KB of a table of heads, or else at sea level.</source>
        <translation>В файле {file} есть вертикальные глубины, но нет альтитуды: они отсчитаны от альтитуды из таблицы устьев, а без неё — от уровня моря.</translation>
    </message>
    <message>
        <source>{file} has magnetic azimuths, which were not corrected: they were used as if from grid north.</source>
        <translation>В файле {file} магнитные азимуты; поправка не введена, они приняты за дирекционные углы.</translation>
    </message>
    <message>
        <source>{file} has magnetic azimuths, which were not corrected: they were used as if from grid north. Add a line such as “Declination: 12.5” above the table.</source>
        <translation>В {file} магнитные азимуты; поправка не внесена, они приняты за дирекционные углы. Добавьте над таблицей строку вида «Склонение: 12.5».</translation>
    </message>
    <message>
        <source>{file} has several different picks at most places. If it holds several horizons, export each by itself.</source>
        <translation>В {file} на большинство точек приходится по нескольку разных пикировок. Если в нём несколько горизонтов, выгрузите каждый отдельно.</translation>
    </message>
    <message>
        <source>{file} holds several horizons ({names}). Name one as the sheet, or export each to a file of its own.</source>
        <translation>В {file} несколько горизонтов ({names}). Укажите один из них как лист или выгрузите каждый в отдельный файл.</translation>
    </message>
    <message>
        <source>{file} is compressed by {method}, which Interwell does not read. Export it with Deflate, LZW or none.</source>
        <translation>Файл {file} сжат методом {method}, который Interwell не читает. Экспортируйте его со сжатием Deflate, LZW или без сжатия.</translation>
    </message>
    <message>
        <source>{file} is in a format that Interwell does not read: {format}. {advice}</source>
        <translation>{file}: Interwell не читает этот формат ({format}). {advice}</translation>
    </message>
    <message>
        <source>{file} is no regular grid in the new system, and was resampled.</source>
        <translation>{file} в новой системе не образует регулярной сетки и переинтерполирован.</translation>
    </message>
    <message>
        <source>{file} lists several coordinate systems in column {column} ({systems}), and all its rows were taken to be in one. Import the rows of each by themselves, with their system.</source>
        <translation>В столбце {column} файла {file} указано несколько систем координат ({systems}), а все строки приняты в одной. Импортируйте строки каждой системы отдельно, указав её.</translation>
    </message>
    <message>
        <source>{file} names no known datum for its longitude and latitude; WGS 84 was assumed.</source>
        <translation>В файле {file} не указан известный датум для долготы и широты; принят WGS 84.</translation>
    </message>
    <message>
        <source>{file} seems to give the latitude as X and the longitude as Y. Swap them.</source>
        <translation>Похоже, в {file} широта дана как X, а долгота как Y. Поменяйте их местами.</translation>
    </message>
    <message>
        <source>{file}: X and Y look like longitude and latitude, and were taken so. If they are not, give their unit.</source>
        <translation>{file}: X и Y похожи на долготу и широту и приняты за них. Если это не так, укажите их единицы.</translation>
    </message>
    <message>
        <source>{file}: X and Y look like longitude and latitude, so distances and directions will be wrong. If they are, give the file&apos;s coordinate system, such as EPSG:4326.</source>
        <translation>{file}: X и Y похожи на долготу и широту, поэтому расстояния и направления будут неверны. Если это так, укажите систему координат файла, например EPSG:4326.</translation>
    </message>
    <message>
        <source>{file}: column {column} was taken to name tops.</source>
        <translation>{file}: столбец {column} принят за названия отбивок.</translation>
    </message>
    <message>
        <source>{file}: images, waveforms and channels not against depth were left out ({count:,}): {names}.</source>
        <translation>{file}: пропущены имиджи, волновые картины и каналы, записанные не по глубине ({count:,}): {names}.</translation>
    </message>
    <message>
        <source>{file}: the angles were taken as from the horizontal, since a hole starts downward.</source>
        <translation>{file}: углы приняты отсчитанными от горизонтали, так как ствол от устья идёт вниз.</translation>
    </message>
    <message>
        <source>{file}: the azimuths are from true north, and were taken as from grid north.</source>
        <translation>{file}: азимуты истинные, но приняты за дирекционные углы.</translation>
    </message>
    <message>
        <source>{file}: the path of {well} differs from the file&apos;s own offsets by up to {misfit:.1f} m.</source>
        <translation>{file}: траектория скважины {well} расходится со смещениями в самом файле на величину до {misfit:.1f} м.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Импорт</translation>
    </message>
    <message>
        <source>Import a folder</source>
        <translation>Импорт папки</translation>
    </message>
    <message>
        <source>Import a folder…</source>
        <translation>Импорт папки…</translation>
    </message>
    <message>
        <source>Import as</source>
        <translation>Импортировать как</translation>
    </message>
    <message>
        <source>Import files</source>
        <translation>Импорт файлов</translation>
    </message>
    <message>
        <source>Import files…</source>
        <translation>Импорт файлов…</translation>
    </message>
    <message>
        <source>Import the whole rows</source>
        <translation>Импортировать полные строки</translation>
    </message>
    <message>
        <source>Import without the bad rows</source>
        <translation>Импортировать без плохих строк</translation>
    </message>
    <message>
        <source>Import without the rows that cannot be read; they are listed.</source>
        <translation>Импортировать без нечитаемых строк; они будут перечислены.</translation>
    </message>
    <message>
        <source>Import {files}</source>
        <translation>Импорт: {files}</translation>
    </message>
    <message>
        <source>Imported — {counts}.</source>
        <translation>Импортировано — {counts}.</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>Импорт</translation>
    </message>
    <message>
        <source>In ms, or in the depth unit.</source>
        <translation>В мс или в единицах глубины.</translation>
    </message>
    <message>
        <source>Stabiliser: {stabiliser}. Range {range}, amplitude {amplitude}, noise {noise}.</source>
        <translation>Стабилизатор: {stabiliser}. Радиус влияния {range}, амплитуда {amplitude}, шум {noise}.</translation>
    </message>
    <message>
        <source>The thin line is the log, and the blue one its prediction. The band is scaled on these wells, and holds {share:.0%} of their logs.</source>
        <translation>Тонкая линия — кривая ГИС, синяя — её прогноз. Интервал откалиброван по этим скважинам и охватывает {share:.0%} их кривых.</translation>
    </message>
    <message>
        <source>Vertical ×{factor:g}</source>
        <translation>По вертикали ×{factor:g}</translation>
    </message>
    <message>
        <source>In {format}, values from 9999900 up read as blank. Choose another format.</source>
        <translation>В формате «{format}» значения от 9999900 читаются как пустые. Выберите другой формат.</translation>
    </message>
    <message>
        <source>10⁶ m³</source>
        <translation>млн м³</translation>
    </message>
    <message>
        <source>A longitude and latitude were converted wrongly. Install Interwell again.</source>
        <translation>Долгота и широта пересчитаны неверно. Переустановите Interwell.</translation>
    </message>
    <message>
        <source>A map of {count:,} nodes</source>
        <translation>Узлов в карте: {count:,}</translation>
    </message>
    <message>
        <source>A mistie is positive where the horizon lies below its top, and a shift where the well moves down.</source>
        <translation>Невязка положительна, если горизонт ниже отбивки; сдвиг положителен, если скважина смещена вниз.</translation>
    </message>
    <message>
        <source>A worker of the cluster failed: {reason} Every worker must see the project or the input files at the same paths as this computer.</source>
        <translation>Сбой на узле кластера: {reason} Проект или исходные файлы должны быть доступны каждому узлу по тем же путям, что и этому компьютеру.</translation>
    </message>
    <message>
        <source>Accept all</source>
        <translation>Принять все</translation>
    </message>
    <message>
        <source>Accept this well</source>
        <translation>Принять для скважины</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Принята</translation>
    </message>
    <message>
        <source>All wells</source>
        <translation>Все скважины</translation>
    </message>
    <message>
        <source>Along the reflectors</source>
        <translation>Вдоль отражений</translation>
    </message>
    <message>
        <source>Along the reflectors, through the well tops</source>
        <translation>Вдоль отражений, через отбивки в скважинах</translation>
    </message>
    <message>
        <source>An accepted tie takes the place of checkshots in every view and cube.</source>
        <translation>Принятая привязка заменяет сейсмокаротаж во всех окнах и кубах.</translation>
    </message>
    <message>
        <source>Assumed wavelet</source>
        <translation>Условный импульс</translation>
    </message>
    <message>
        <source>Attributes are ranked on their own. Beside the trend and distance, another than the first did best, and was used.</source>
        <translation>Атрибуты ранжированы по отдельности. В сочетании с трендом и расстоянием лучшим оказался не первый из них; он и использован.</translation>
    </message>
    <message>
        <source>Average several models</source>
        <translation>Осреднять несколько моделей</translation>
    </message>
    <message>
        <source>Azimuth {azimuth:.0f}°</source>
        <translation>Азимут {azimuth:.0f}°</translation>
    </message>
    <message>
        <source>Beside plain kriging, the best model with {help} gains {gain:.0%}.</source>
        <translation>Выигрыш у обычного кригинга для лучшей модели, в которой есть {help}: {gain:.0%}.</translation>
    </message>
    <message>
        <source>Both are the same map. Choose another, or make a second map first.</source>
        <translation>Выбрана одна и та же карта. Выберите другую или сначала постройте вторую.</translation>
    </message>
    <message>
        <source>Checkshots that end early are continued with a neighbour&apos;s velocities: {pairs}.</source>
        <translation>Сейсмокаротаж, не доходящий до нужной глубины, продолжен по скоростям соседних скважин: {pairs}.</translation>
    </message>
    <message>
        <source>Choose an item in the tree.</source>
        <translation>Выберите объект в дереве.</translation>
    </message>
    <message>
        <source>Clear edits</source>
        <translation>Убрать правки</translation>
    </message>
    <message>
        <source>Click an event, and again wherever the horizon strays. Drag a seed to move it; right-click removes it.</source>
        <translation>Щёлкните по отражению, а затем там, где горизонт сбился. Точку можно перетащить; правая кнопка удаляет её.</translation>
    </message>
    <message>
        <source>Click round the part to erase. Double-click or Enter ends it, Ctrl+Z undoes it, Esc stops.</source>
        <translation>Обведите щелчками участок. Двойной щелчок или Enter стирает его, Ctrl+Z отменяет, Esc — выход.</translation>
    </message>
    <message>
        <source>Confidence is how well each trace matches the waveform that reached it; below {doubtful:g} a pick is doubtful. To mend the horizon, press “Track” in the Section tab and add a seed where it strays.</source>
        <translation>Достоверность — это сходство трассы с прослеживаемой формой сигнала; ниже {doubtful:g} корреляция сомнительна. Чтобы исправить горизонт, нажмите «Проследить» на вкладке «Разрез» и поставьте опорную точку там, где он сбился.</translation>
    </message>
    <message>
        <source>Converted to {unit}: {wells}.</source>
        <translation>Пересчитаны в {unit}: {wells}.</translation>
    </message>
    <message>
        <source>Converting coordinates and GIS files</source>
        <translation>Пересчёт координат, GeoTIFF и шейп-файлы</translation>
    </message>
    <message>
        <source>Deleted {item}. These results were made from it, and are kept as they were: {results}. Undo brings it back.</source>
        <translation>Удалено: {item}. Полученные по нему результаты оставлены без изменений: {results}. Вернуть можно командой «Отменить».</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Плотность</translation>
    </message>
    <message>
        <source>Double kriging</source>
        <translation>Двойной кригинг</translation>
    </message>
    <message>
        <source>Doubtful picks</source>
        <translation>Сомнительная корреляция</translation>
    </message>
    <message>
        <source>Downward, as depths</source>
        <translation>Вниз, как глубины</translation>
    </message>
    <message>
        <source>Drag along the stretch to erase. Ctrl+Z undoes each step.</source>
        <translation>Протяните мышью вдоль участка, который нужно стереть. Ctrl+Z отменяет каждый шаг.</translation>
    </message>
    <message>
        <source>Drag the synthetic to shift the well, or a top to pin it. Double-click to add or remove a pin.</source>
        <translation>Тяните синтетику, чтобы сдвинуть скважину, или отбивку, чтобы закрепить её. Двойной щелчок ставит и снимает закрепление.</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Дрейф</translation>
    </message>
    <message>
        <source>Each blind well&apos;s own tops pinned the levels, so the scores are better than between the wells.</source>
        <translation>Уровни привязаны и к отбивкам самой контрольной скважины, поэтому оценки лучше, чем будет между скважинами.</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Стереть</translation>
    </message>
    <message>
        <source>Erase a part of the tracked horizon</source>
        <translation>Стереть часть прослеженного горизонта</translation>
    </message>
    <message>
        <source>Errors and interval velocities…</source>
        <translation>Погрешности и интервальные скорости…</translation>
    </message>
    <message>
        <source>Export curves or the wavelet</source>
        <translation>Экспорт кривых или импульса</translation>
    </message>
    <message>
        <source>Far outside this map: {items}. Check the coordinates.</source>
        <translation>Далеко за пределами этой карты: {items}. Проверьте координаты.</translation>
    </message>
    <message>
        <source>Flat on a level</source>
        <translation>Выровнен по уровню</translation>
    </message>
    <message>
        <source>Flatten on this level</source>
        <translation>Выровнять по этому уровню</translation>
    </message>
    <message>
        <source>Flatten the section on a horizon or a level</source>
        <translation>Выровнять разрез по горизонту или уровню</translation>
    </message>
    <message>
        <source>Flatten the section on a level</source>
        <translation>Выровнять разрез по уровню</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Папка</translation>
    </message>
    <message>
        <source>From the best tie to the worst; r is the correlation, and ✓ marks an accepted tie.</source>
        <translation>От лучшей привязки к худшей; r — коэффициент корреляции, ✓ — привязка принята.</translation>
    </message>
    <message>
        <source>From {well}</source>
        <translation>По скв. {well}</translation>
    </message>
    <message>
        <source>Half way to the reflectors</source>
        <translation>Среднее между пропорциональными и отражениями</translation>
    </message>
    <message>
        <source>Horizon; Δ is its mistie</source>
        <translation>Горизонт; Δ — невязка</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>Импеданс</translation>
    </message>
    <message>
        <source>In {share:.0%} of the maps the rock reaches the edge of the grid, so the volume depends on where that is. A polygon round the trap keeps other highs out.</source>
        <translation>На {share:.0%} карт залежь доходит до края сетки, поэтому объём зависит от его положения. Полигон вокруг ловушки отсечёт другие поднятия.</translation>
    </message>
    <message>
        <source>Inclination</source>
        <translation>Зенитный угол</translation>
    </message>
    <message>
        <source>Inline</source>
        <translation>Инлайн</translation>
    </message>
    <message>
        <source>Inline byte</source>
        <translation>Байт инлайна</translation>
    </message>
    <message>
        <source>Inline {number}</source>
        <translation>Инлайн {number}</translation>
    </message>
    <message>
        <source>Inlines</source>
        <translation>Инлайны</translation>
    </message>
    <message>
        <source>Inside this polygon the noise follows that law.</source>
        <translation>Внутри этого полигона шум подчиняется данному закону.</translation>
    </message>
    <message>
        <source>Integer, 1 byte</source>
        <translation>Целое, 1 байт</translation>
    </message>
    <message>
        <source>Integer, 2 bytes</source>
        <translation>Целое, 2 байта</translation>
    </message>
    <message>
        <source>Integer, 4 bytes</source>
        <translation>Целое, 4 байта</translation>
    </message>
    <message>
        <source>Integer, 8 bytes</source>
        <translation>Целое, 8 байт</translation>
    </message>
    <message>
        <source>Inventing a field</source>
        <translation>Создание месторождения</translation>
    </message>
    <message>
        <source>Inverse distance</source>
        <translation>Обратные расстояния</translation>
    </message>
    <message>
        <source>Irap binary grid</source>
        <translation>Сетка Irap, двоичная</translation>
    </message>
    <message>
        <source>Irap text grid</source>
        <translation>Сетка Irap, текстовая</translation>
    </message>
    <message>
        <source>It is already in the project.</source>
        <translation>Он уже есть в проекте.</translation>
    </message>
    <message>
        <source>It is not a data file.</source>
        <translation>Это не файл данных.</translation>
    </message>
    <message>
        <source>It is unticked.</source>
        <translation>Отметка снята.</translation>
    </message>
    <message>
        <source>Its columns do not show what it is for.</source>
        <translation>По его столбцам нельзя понять назначение.</translation>
    </message>
    <message>
        <source>Its log is offset from the rest.</source>
        <translation>Её кривая смещена относительно остальных.</translation>
    </message>
    <message>
        <source>Its lower horizon. For a window about one horizon, choose that twice and give offsets.</source>
        <translation>Нижний горизонт. Для окна вокруг одного горизонта выберите его дважды и задайте смещения.</translation>
    </message>
    <message>
        <source>Its seismic repeats that of others.</source>
        <translation>Её трасса повторяет трассы других скважин.</translation>
    </message>
    <message>
        <source>Its standard deviation: each realization gets a contact of its own.</source>
        <translation>Его стандартное отклонение: у каждой реализации будет свой контакт.</translation>
    </message>
    <message>
        <source>Its time in ms, or its depth.</source>
        <translation>Его время в мс или глубина.</translation>
    </message>
    <message>
        <source>Its wells and settings are used.</source>
        <translation>Берутся его скважины и параметры.</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Задачи</translation>
    </message>
    <message>
        <source>Jobs are running, so the language will change when Interwell next starts.</source>
        <translation>Идут расчёты, поэтому язык сменится при следующем запуске Interwell.</translation>
    </message>
    <message>
        <source>Jobs are still running. Stop them? Everything that has finished is saved.</source>
        <translation>Задачи ещё выполняются. Остановить их? Всё завершённое сохранено.</translation>
    </message>
    <message>
        <source>KB</source>
        <translation>Альтитуда</translation>
    </message>
    <message>
        <source>KB elevation</source>
        <translation>Альтитуда ротора</translation>
    </message>
    <message>
        <source>Keep as data</source>
        <translation>Оставить как данные</translation>
    </message>
    <message>
        <source>Keep the map within {limits}</source>
        <translation>Ограничить карту: {limits}</translation>
    </message>
    <message>
        <source>Keep the proportions</source>
        <translation>Сохранять доли</translation>
    </message>
    <message>
        <source>Kernel map</source>
        <translation>Ядерная карта</translation>
    </message>
    <message>
        <source>Kernel mean</source>
        <translation>Ядерное среднее</translation>
    </message>
    <message>
        <source>Kernel width</source>
        <translation>Ширина ядра</translation>
    </message>
    <message>
        <source>Krige with this model</source>
        <translation>Кригинг с этой моделью</translation>
    </message>
    <message>
        <source>Kriging</source>
        <translation>Кригинг</translation>
    </message>
    <message>
        <source>Kriging by distance</source>
        <translation>Кригинг по расстоянию</translation>
    </message>
    <message>
        <source>Kriging variance</source>
        <translation>Дисперсия кригинга</translation>
    </message>
    <message>
        <source>Kriging, {model}</source>
        <translation>Кригинг, {model}</translation>
    </message>
    <message>
        <source>LAS files, or folders of them</source>
        <translation>файлы LAS или папки с ними</translation>
    </message>
    <message>
        <source>LAS well log</source>
        <translation>Каротаж LAS</translation>
    </message>
    <message>
        <source>Lagrange multiplier</source>
        <translation>Множитель Лагранжа</translation>
    </message>
    <message>
        <source>Lagrange multiplier μ</source>
        <translation>Множитель Лагранжа μ</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Язык</translation>
    </message>
    <message>
        <source>Largest misfit</source>
        <translation>Наибольшая невязка</translation>
    </message>
    <message>
        <source>Law of the noise</source>
        <translation>Закон распределения шума</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Слои</translation>
    </message>
    <message>
        <source>Laying the logs on the levels</source>
        <translation>Осреднение кривых по слоям</translation>
    </message>
    <message>
        <source>Least X</source>
        <translation>Наименьший X</translation>
    </message>
    <message>
        <source>Least Y</source>
        <translation>Наименьший Y</translation>
    </message>
    <message>
        <source>Least share</source>
        <translation>Наименьшая доля</translation>
    </message>
    <message>
        <source>Least spacing</source>
        <translation>Наименьшее расстояние</translation>
    </message>
    <message>
        <source>Least value</source>
        <translation>Наименьшее значение</translation>
    </message>
    <message>
        <source>Leave out bad rows</source>
        <translation>Пропускать плохие строки</translation>
    </message>
    <message>
        <source>Leave the map blank farther than this from every well.</source>
        <translation>Оставлять карту пустой дальше этого расстояния от всех скважин.</translation>
    </message>
    <message>
        <source>Leave the noise out of the realizations, which are then smoother and do not pass through the wells.</source>
        <translation>Не включать шум в реализации: тогда они глаже и не проходят точно через скважины.</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Пропущены</translation>
    </message>
    <message>
        <source>Left out, having no KB: {wells}. Enter a well&apos;s KB to use its top.</source>
        <translation>Не учтены скважины без альтитуды: {wells}. Введите альтитуду скважины, чтобы использовать её отбивку.</translation>
    </message>
    <message>
        <source>Left out, having no well head: {wells}.</source>
        <translation>Исключены скважины без координат устья: {wells}.</translation>
    </message>
    <message>
        <source>Left out, having no {curve}: {wells}.</source>
        <translation>Исключены скважины без кривой {curve}: {wells}.</translation>
    </message>
    <message>
        <source>Left out: {files}.</source>
        <translation>Пропущены: {files}.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Длина</translation>
    </message>
    <message>
        <source>Less</source>
        <translation>Минус</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Уровень</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Уровни</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Светлая</translation>
    </message>
    <message>
        <source>Likeliest category</source>
        <translation>Наиболее вероятная категория</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Линии</translation>
    </message>
    <message>
        <source>Little-endian</source>
        <translation>От младшего (little-endian)</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Загрузка…</translation>
    </message>
    <message>
        <source>Local anisotropy</source>
        <translation>Локальная анизотропия</translation>
    </message>
    <message>
        <source>Local ellipses</source>
        <translation>Локальные эллипсы</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Кривая ГИС</translation>
    </message>
    <message>
        <source>Log on wells</source>
        <translation>Кривая на скважинах</translation>
    </message>
    <message>
        <source>Log value</source>
        <translation>Значение кривой</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Логарифмическая шкала</translation>
    </message>
    <message>
        <source>Lognormal</source>
        <translation>Логнормальный</translation>
    </message>
    <message>
        <source>Lognormal noise in</source>
        <translation>Логнормальный шум в</translation>
    </message>
    <message>
        <source>Logs</source>
        <translation>Кривые ГИС</translation>
    </message>
    <message>
        <source>Looking for anisotropy</source>
        <translation>Оценка анизотропии</translation>
    </message>
    <message>
        <source>MD</source>
        <translation>MD</translation>
    </message>
    <message>
        <source>Made by</source>
        <translation>Создано</translation>
    </message>
    <message>
        <source>Make a map</source>
        <translation>Построить карту</translation>
    </message>
    <message>
        <source>Make facies realizations</source>
        <translation>Построить реализации фаций</translation>
    </message>
    <message>
        <source>Make map</source>
        <translation>Построить карту</translation>
    </message>
    <message>
        <source>Make realizations</source>
        <translation>Построить реализации</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Карта</translation>
    </message>
    <message>
        <source>Map an interval&apos;s mean and net thickness</source>
        <translation>Построить карты среднего и эффективной толщины</translation>
    </message>
    <message>
        <source>Map minus expectation</source>
        <translation>Карта минус мат. ожидание</translation>
    </message>
    <message>
        <source>Map the probability above a level</source>
        <translation>Построить карту вероятности выше уровня</translation>
    </message>
    <message>
        <source>Maps: {count:,} · the first runs from {least:.5g} to {greatest:.5g}</source>
        <translation>Карт: {count:,} · значения первой от {least:.5g} до {greatest:.5g}</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Запас</translation>
    </message>
    <message>
        <source>Mark where the data is unlike every well</source>
        <translation>Выделить места, где данные не похожи ни на одну скважину</translation>
    </message>
    <message>
        <source>Mark where the standard error is large</source>
        <translation>Выделить места, где велика стандартная ошибка</translation>
    </message>
    <message>
        <source>Match at each shift</source>
        <translation>Сходство при каждом сдвиге</translation>
    </message>
    <message>
        <source>Matérn</source>
        <translation>Матерна</translation>
    </message>
    <message>
        <source>Matérn smoothness</source>
        <translation>Гладкость модели Матерна</translation>
    </message>
    <message>
        <source>Matérn {smoothness:g}</source>
        <translation>модель Матерна {smoothness:g}</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Среднее</translation>
    </message>
    <message>
        <source>Mean of a log</source>
        <translation>Среднее по кривой ГИС</translation>
    </message>
    <message>
        <source>Mean of the wells</source>
        <translation>Среднее по скважинам</translation>
    </message>
    <message>
        <source>Mean standard error</source>
        <translation>Средняя стандартная ошибка</translation>
    </message>
    <message>
        <source>Mean thickness above the contact</source>
        <translation>Средняя толщина выше контакта</translation>
    </message>
    <message>
        <source>Mean unknown weight</source>
        <translation>Средний вес неизвестной</translation>
    </message>
    <message>
        <source>Mean {curve}</source>
        <translation>Среднее {curve}</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Пояснение</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Замер</translation>
    </message>
    <message>
        <source>Measured depth</source>
        <translation>Глубина по стволу</translation>
    </message>
    <message>
        <source>Measuring each realization</source>
        <translation>Расчёт по каждой реализации</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Метод</translation>
    </message>
    <message>
        <source>Methods tried</source>
        <translation>Проверенные методы</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Метры</translation>
    </message>
    <message>
        <source>Milliseconds</source>
        <translation>Миллисекунды</translation>
    </message>
    <message>
        <source>Minimum curvature</source>
        <translation>Минимум кривизны</translation>
    </message>
    <message>
        <source>Minimum surface</source>
        <translation>Минимум поверхности</translation>
    </message>
    <message>
        <source>Minimum surface gives rougher realizations, and minimum curvature smoother ones.</source>
        <translation>Минимум поверхности даёт более изрезанные реализации, минимум кривизны — более гладкие.</translation>
    </message>
    <message>
        <source>Minimum surface stays within the wells&apos; values; minimum curvature is smoother and carries slopes on.</source>
        <translation>Минимум поверхности не выходит за значения в скважинах; минимум кривизны глаже и продолжает наклоны.</translation>
    </message>
    <message>
        <source>Misfit and spread</source>
        <translation>Невязка и разброс</translation>
    </message>
    <message>
        <source>Misfit is between each grid and the wells. The wells&apos; own standard deviation is {deviation:.4g}.</source>
        <translation>Невязка — расхождение каждой сетки со скважинами. Стандартное отклонение по самим скважинам равно {deviation:.4g}.</translation>
    </message>
    <message>
        <source>Mistie</source>
        <translation>Невязка</translation>
    </message>
    <message>
        <source>Misties…</source>
        <translation>Невязки…</translation>
    </message>
    <message>
        <source>Mix the models that do well on blind wells. Left alone, this is done unless you set the model yourself.</source>
        <translation>Смешивать модели, хорошо прогнозирующие контрольные скважины. По умолчанию включено, если вы не задали модель сами.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Модель</translation>
    </message>
    <message>
        <source>Model the logarithm, as suits permeability or resistivity.</source>
        <translation>Моделировать логарифм, как принято для проницаемости и сопротивления.</translation>
    </message>
    <message>
        <source>Model what lies between wells, and see where not to trust it.</source>
        <translation>Моделируйте межскважинное пространство и узнавайте, где модели нельзя доверять.</translation>
    </message>
    <message>
        <source>Model: {model}; range {range:.5g}, sill {sill:.3g}, nugget {nugget:.3g}, ratio {ratio:.2f}.</source>
        <translation>Модель: {model}; радиус {range:.5g}, порог {sill:.3g}, самородок {nugget:.3g}, отношение {ratio:.2f}.</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Модели</translation>
    </message>
    <message>
        <source>Models, and their shares of the cube</source>
        <translation>Модели и их доли в кубе</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Дополнительно</translation>
    </message>
    <message>
        <source>Moves the base down; negative moves it up.</source>
        <translation>Сдвигает подошву вниз; отрицательное — вверх.</translation>
    </message>
    <message>
        <source>Moves the top down; negative moves it up.</source>
        <translation>Сдвигает кровлю вниз; отрицательное — вверх.</translation>
    </message>
    <message>
        <source>Moves the well down the seismic, in the seismic&apos;s vertical unit.</source>
        <translation>Сдвигает скважину вниз относительно сейсмики, в единицах её вертикальной оси.</translation>
    </message>
    <message>
        <source>Multiply X and Y by</source>
        <translation>Множитель X и Y</translation>
    </message>
    <message>
        <source>My field</source>
        <translation>Моё месторождение</translation>
    </message>
    <message>
        <source>N</source>
        <translation>С</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Имена</translation>
    </message>
    <message>
        <source>Nearest wells used</source>
        <translation>Число ближайших скважин</translation>
    </message>
    <message>
        <source>Nearly all files are big-endian.</source>
        <translation>Почти во всех файлах старший байт идёт первым.</translation>
    </message>
    <message>
        <source>Need attention</source>
        <translation>Требуют внимания</translation>
    </message>
    <message>
        <source>Needed only when the headers are wrong.</source>
        <translation>Нужно только при неверных заголовках.</translation>
    </message>
    <message>
        <source>Needs the shift</source>
        <translation>Нужен сдвиг</translation>
    </message>
    <message>
        <source>Neither</source>
        <translation>Прочие породы</translation>
    </message>
    <message>
        <source>Net thickness</source>
        <translation>Эффективная толщина</translation>
    </message>
    <message>
        <source>Net to gross</source>
        <translation>Песчанистость</translation>
    </message>
    <message>
        <source>New horizon</source>
        <translation>Новый горизонт</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>Новый проект</translation>
    </message>
    <message>
        <source>New project…</source>
        <translation>Новый проект…</translation>
    </message>
    <message>
        <source>Next well</source>
        <translation>Следующая скважина</translation>
    </message>
    <message>
        <source>Nine realizations in ten hold more</source>
        <translation>В девяти реализациях из десяти объём больше</translation>
    </message>
    <message>
        <source>No clear match</source>
        <translation>Нет явного сходства</translation>
    </message>
    <message>
        <source>No contact was given, so this one was taken from the top&apos;s shape. Enter the real one.</source>
        <translation>Контакт не задан, поэтому он определён по форме кровли. Введите фактический.</translation>
    </message>
    <message>
        <source>No dask scheduler answers at {address}. Check that it is running, and that the address looks like tcp://host:8786; or leave the address empty to work on this computer.</source>
        <translation>Планировщик dask по адресу {address} не отвечает. Проверьте, что он запущен и адрес имеет вид tcp://host:8786, либо оставьте адрес пустым, чтобы считать на этом компьютере.</translation>
    </message>
    <message>
        <source>No data files were found.</source>
        <translation>Файлы данных не найдены.</translation>
    </message>
    <message>
        <source>No job has run yet.</source>
        <translation>Задачи ещё не запускались.</translation>
    </message>
    <message>
        <source>No log</source>
        <translation>Без кривой</translation>
    </message>
    <message>
        <source>No point has both a position and a value. Choose another column, or exclude fewer wells.</source>
        <translation>Нет ни одной точки с координатами и значением. Выберите другой столбец или исключите меньше скважин.</translation>
    </message>
    <message>
        <source>No position</source>
        <translation>Нет координат</translation>
    </message>
    <message>
        <source>No project is open. Import some files, or open a project or the demo.</source>
        <translation>Проект не открыт. Импортируйте файлы либо откройте проект или пример.</translation>
    </message>
    <message>
        <source>No rock counts below it. Realizations are paired by their numbers.</source>
        <translation>Ниже неё породы не учитываются. Реализации сопоставляются по номерам.</translation>
    </message>
    <message>
        <source>No rock lies above the contact at {contact:g}. Check the contact and the base.</source>
        <translation>Выше контакта {contact:g} пород нет. Проверьте контакт и подошву.</translation>
    </message>
    <message>
        <source>No snapping</source>
        <translation>Без притяжения</translation>
    </message>
    <message>
        <source>No top</source>
        <translation>Без отбивки</translation>
    </message>
    <message>
        <source>No trace lies within the chosen lines and polygon. The survey has inlines {first_inline} to {last_inline} and crosslines {first_crossline} to {last_crossline}.</source>
        <translation>В пределах выбранных линий и полигона нет трасс. В съёмке инлайны от {first_inline} до {last_inline} и кросслайны от {first_crossline} до {last_crossline}.</translation>
    </message>
    <message>
        <source>No trend</source>
        <translation>Без тренда</translation>
    </message>
    <message>
        <source>No usable checkshots</source>
        <translation>Нет сейсмокаротажа</translation>
    </message>
    <message>
        <source>No well gives a value for {quantity}. Check that the wells have positions, and these tops or logs.</source>
        <translation>Ни одна скважина не даёт значения «{quantity}». Проверьте, что у скважин есть координаты и эти отбивки или кривые.</translation>
    </message>
    <message>
        <source>No well has values of the curve {curve}. Choose one of: {curves}.</source>
        <translation>Ни в одной скважине нет значений кривой {curve}. Выберите одну из: {curves}.</translation>
    </message>
    <message>
        <source>No well has {curve} inside the cube. {reason}</source>
        <translation>Ни в одной скважине нет кривой {curve} в пределах куба. {reason}</translation>
    </message>
    <message>
        <source>No well is logged in this interval, so it has no unknown weight. Choose another.</source>
        <translation>В этом интервале нет каротажа ни в одной скважине, поэтому вес неизвестной не определён. Выберите другой интервал.</translation>
    </message>
    <message>
        <source>No well is negative. To keep the map from going negative, bound its least value at 0.</source>
        <translation>В скважинах нет отрицательных значений. Чтобы их не было и на карте, задайте наименьшее значение 0.</translation>
    </message>
    <message>
        <source>No well is seen through these lines; round their ends it fades out.</source>
        <translation>Эти линии экранируют скважины; у их концов влияние плавно затухает.</translation>
    </message>
    <message>
        <source>No well lies on the map. Check the extent, and the wells&apos; coordinates.</source>
        <translation>На карту не попала ни одна скважина. Проверьте область и координаты скважин.</translation>
    </message>
    <message>
        <source>No well with {curve} has a position: {wells}. Give well heads that list them under the same names.</source>
        <translation>Ни у одной скважины с кривой {curve} нет координат: {wells}. Задайте устья с теми же именами скважин.</translation>
    </message>
    <message>
        <source>No zone passes the threshold of {threshold}.</source>
        <translation>Нет зон, переходящих порог {threshold}.</translation>
    </message>
    <message>
        <source>No {name}</source>
        <translation>Нет {name}</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Узлы</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Шум</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>None of the chosen wells passes through the cube. Tick others, or check their positions.</source>
        <translation>Ни одна из выбранных скважин не проходит через куб. Отметьте другие или проверьте координаты.</translation>
    </message>
    <message>
        <source>None of the wells has a log. Import their LAS files.</source>
        <translation>Ни в одной скважине нет кривых ГИС. Импортируйте их файлы LAS.</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Пока нет</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Нормальный</translation>
    </message>
    <message>
        <source>Normal noise in</source>
        <translation>Нормальный шум в</translation>
    </message>
    <message>
        <source>Normal polarity</source>
        <translation>Прямая полярность</translation>
    </message>
    <message>
        <source>North</source>
        <translation>Север</translation>
    </message>
    <message>
        <source>North of the head</source>
        <translation>К северу от устья</translation>
    </message>
    <message>
        <source>Northing of the well head, in map units.</source>
        <translation>Координата устья на север, в единицах карты.</translation>
    </message>
    <message>
        <source>Not flattened</source>
        <translation>Без выравнивания</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Примечания</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>Nothing in the interval passes the reservoir cut-off.</source>
        <translation>В интервале нет пород, проходящих по отсечке коллектора.</translation>
    </message>
    <message>
        <source>Nothing in the project has such a name.</source>
        <translation>В проекте нет объектов с таким именем.</translation>
    </message>
    <message>
        <source>Nothing to import</source>
        <translation>Нечего импортировать</translation>
    </message>
    <message>
        <source>Nothing to map yet. Drop files or a folder here, or tick something in the project.</source>
        <translation>На карте пока нечего показать. Перетащите сюда файлы или папку либо отметьте что-нибудь в проекте.</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>Ничего не импортировано.</translation>
    </message>
    <message>
        <source>Nugget</source>
        <translation>Эффект самородка</translation>
    </message>
    <message>
        <source>Numbering the bodies</source>
        <translation>Нумерация тел</translation>
    </message>
    <message>
        <source>Oblique</source>
        <translation>Под углом</translation>
    </message>
    <message>
        <source>Of every category</source>
        <translation>Всех категорий</translation>
    </message>
    <message>
        <source>Of one category</source>
        <translation>Одной категории</translation>
    </message>
    <message>
        <source>Of the areas round the wells</source>
        <translation>По площадям вокруг скважин</translation>
    </message>
    <message>
        <source>Of the wells</source>
        <translation>По скважинам</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Смещение</translation>
    </message>
    <message>
        <source>Offset below the horizon</source>
        <translation>Смещение вниз от горизонта</translation>
    </message>
    <message>
        <source>Offset to the east</source>
        <translation>Смещение на восток</translation>
    </message>
    <message>
        <source>Offset to the north</source>
        <translation>Смещение на север</translation>
    </message>
    <message>
        <source>On auto: 0.4 for alpha-SP, and otherwise the value that best splits the cube&apos;s values in two.</source>
        <translation>Авто: 0.4 для αПС, иначе значение, которое лучше всего делит значения куба на две группы.</translation>
    </message>
    <message>
        <source>On auto: 0.5 for the unknown weight, and otherwise the value that outlines a quarter of the map.</source>
        <translation>Авто: 0.5 для веса неизвестной, иначе значение, оконтуривающее четверть карты.</translation>
    </message>
    <message>
        <source>On average {net:.1f} m of the interval&apos;s {gross:.1f} m is reservoir.</source>
        <translation>В среднем коллектор занимает {net:.1f} м из {gross:.1f} м общей толщины.</translation>
    </message>
    <message>
        <source>On average {share:.0%} of the map lies above the level.</source>
        <translation>В среднем выше уровня лежит {share:.0%} карты.</translation>
    </message>
    <message>
        <source>On the map</source>
        <translation>На карте</translation>
    </message>
    <message>
        <source>On this slice the mean unknown weight is {first:.2f} with the first set and {last:.2f} with the last. Wells in them: {few:.0f} and {many:.0f}.</source>
        <translation>На этом срезе средний вес неизвестной равен {first:.2f} для первого набора и {last:.2f} для последнего. Скважин в них: {few:.0f} и {many:.0f}.</translation>
    </message>
    <message>
        <source>One colour between contours</source>
        <translation>Один цвет между изолиниями</translation>
    </message>
    <message>
        <source>One ellipse</source>
        <translation>Один эллипс</translation>
    </message>
    <message>
        <source>One in ten holds more</source>
        <translation>В одной из десяти объём больше</translation>
    </message>
    <message>
        <source>One interval velocity to use in place of the wells&apos;.</source>
        <translation>Единая интервальная скорость вместо скоростей по скважинам.</translation>
    </message>
    <message>
        <source>One map holds measured depths and the other does not. Choose two in the same domain.</source>
        <translation>На одной карте глубины по стволу, а на другой — нет. Выберите карты одной области.</translation>
    </message>
    <message>
        <source>One map is in time and the other in depth. Choose two maps in the same domain.</source>
        <translation>Одна карта задана во времени, другая — в глубинах. Выберите карты одной области.</translation>
    </message>
    <message>
        <source>One map is in {first} and the other in {second}. Choose two maps in the same unit.</source>
        <translation>Единица одной карты — {first}, другой — {second}. Выберите карты в одних единицах.</translation>
    </message>
    <message>
        <source>One of its inputs was deleted. The result is kept as it was.</source>
        <translation>Часть исходных данных удалена. Результат оставлен без изменений.</translation>
    </message>
    <message>
        <source>One standard error</source>
        <translation>Одна стандартная ошибка</translation>
    </message>
    <message>
        <source>One well</source>
        <translation>Одна скважина</translation>
    </message>
    <message>
        <source>One-way</source>
        <translation>Одинарное</translation>
    </message>
    <message>
        <source>One-way ({speed:,.0f} m/s)</source>
        <translation>Одинарное ({speed:,.0f} м/с)</translation>
    </message>
    <message>
        <source>One-way times are doubled.</source>
        <translation>Одинарные времена удваиваются.</translation>
    </message>
    <message>
        <source>Only rock inside it counts.</source>
        <translation>Учитываются только породы внутри него.</translation>
    </message>
    <message>
        <source>Only the files of the selected items were in it</source>
        <translation>В ней были только файлы выбранных объектов</translation>
    </message>
    <message>
        <source>Only to overrule what the top says of itself.</source>
        <translation>Нужно, только если у кровли это указано неверно.</translation>
    </message>
    <message>
        <source>Opacity of the property over the seismic</source>
        <translation>Непрозрачность свойства поверх сейсмики</translation>
    </message>
    <message>
        <source>Open project</source>
        <translation>Открытие проекта</translation>
    </message>
    <message>
        <source>Open project…</source>
        <translation>Открыть проект…</translation>
    </message>
    <message>
        <source>Open the demo</source>
        <translation>Открыть пример</translation>
    </message>
    <message>
        <source>Open the upper horizons to see beneath them</source>
        <translation>Делать вырез в верхних горизонтах</translation>
    </message>
    <message>
        <source>Opened for looking only. {reason}</source>
        <translation>Открыто только для просмотра. {reason}</translation>
    </message>
    <message>
        <source>Opening the saved project</source>
        <translation>Открытие сохранённого проекта</translation>
    </message>
    <message>
        <source>Opening the window and each view</source>
        <translation>Открытие окна и всех вкладок</translation>
    </message>
    <message>
        <source>Or drop files or a whole folder here: SEG-Y, LAS, well tables, horizons, grids.</source>
        <translation>Или перетащите сюда файлы либо целую папку: SEG-Y, LAS, таблицы скважин, горизонты, сетки.</translation>
    </message>
    <message>
        <source>Order of the wells</source>
        <translation>Порядок скважин</translation>
    </message>
    <message>
        <source>Other attributes</source>
        <translation>Другие атрибуты</translation>
    </message>
    <message>
        <source>Other cube</source>
        <translation>Другой куб</translation>
    </message>
    <message>
        <source>Other names</source>
        <translation>Другие имена</translation>
    </message>
    <message>
        <source>Otherwise a fitted amplitude is raised where wells left out are missed by more, and lowered elsewhere.</source>
        <translation>Иначе подобранная амплитуда повышается там, где ошибки скользящего контроля больше, и снижается в других местах.</translation>
    </message>
    <message>
        <source>Out of date: an input has changed since this was computed.</source>
        <translation>Устарел: после расчёта изменились исходные данные.</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Контур</translation>
    </message>
    <message>
        <source>Outline error zones</source>
        <translation>Оконтурить зоны ошибок</translation>
    </message>
    <message>
        <source>Outlines</source>
        <translation>Контуры</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Обзор</translation>
    </message>
    <message>
        <source>P10 (high)</source>
        <translation>P10 (макс.)</translation>
    </message>
    <message>
        <source>P50</source>
        <translation>P50</translation>
    </message>
    <message>
        <source>P90 (low)</source>
        <translation>P90 (мин.)</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Документ PDF</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Рисунок PNG</translation>
    </message>
    <message>
        <source>Parquet or Arrow table</source>
        <translation>Таблица Parquet или Arrow</translation>
    </message>
    <message>
        <source>Part of a shapefile, or a dBASE table</source>
        <translation>Часть шейп-файла или таблица dBASE</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Траектория</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Максимум</translation>
    </message>
    <message>
        <source>Peak or trough</source>
        <translation>Любой экстремум</translation>
    </message>
    <message>
        <source>Petrel project</source>
        <translation>Проект Petrel</translation>
    </message>
    <message>
        <source>Phase near 90°</source>
        <translation>Фаза около 90°</translation>
    </message>
    <message>
        <source>Picks that match worse than this are left blank.</source>
        <translation>Где сходство ниже, горизонт остаётся пустым.</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Изображение</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Закрепление</translation>
    </message>
    <message>
        <source>Pin here</source>
        <translation>Закрепить здесь</translation>
    </message>
    <message>
        <source>Places, the best first</source>
        <translation>Точки, начиная с лучшей</translation>
    </message>
    <message>
        <source>Plain kriging</source>
        <translation>Обычный кригинг</translation>
    </message>
    <message>
        <source>Plain kriging (orange)</source>
        <translation>Обычный кригинг (оранжевый)</translation>
    </message>
    <message>
        <source>Plain kriging is orange, and the published method green.</source>
        <translation>Обычный кригинг показан оранжевым, метод из статьи — зелёным.</translation>
    </message>
    <message>
        <source>Plain kriging, without the seismic</source>
        <translation>Обычный кригинг без сейсмики</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Плоскость</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Точки</translation>
    </message>
    <message>
        <source>Points at one place were merged into their mean: {wells}. Points merged: {count}; the largest departure from a mean is {departure:.4g}.</source>
        <translation>Совпадающие точки заменены средним: {wells}. Объединено точек: {count}; наибольшее отклонение от среднего {departure:.4g}.</translation>
    </message>
    <message>
        <source>Points dropped for an empty value or position: {count}.</source>
        <translation>Отброшено точек без значения или координат: {count}.</translation>
    </message>
    <message>
        <source>Points that need attention: {count:,}.</source>
        <translation>Замечаний, требующих внимания: {count:,}.</translation>
    </message>
    <message>
        <source>Points to check: {count:,}</source>
        <translation>Замечаний для проверки: {count:,}</translation>
    </message>
    <message>
        <source>Points: {count:,} · {columns} × {rows} nodes, step {step:g}</source>
        <translation>Точек: {count:,} · узлов {columns} × {rows}, шаг {step:g}</translation>
    </message>
    <message>
        <source>Points: {points:,} · {count:,} maps of {columns} × {rows} nodes, step {step:g}</source>
        <translation>Точек: {points:,} · карт: {count:,}, узлов {columns} × {rows}, шаг {step:g}</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>Полигон</translation>
    </message>
    <message>
        <source>Polygons</source>
        <translation>Полигоны</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Положение</translation>
    </message>
    <message>
        <source>Power of distance</source>
        <translation>Степень расстояния</translation>
    </message>
    <message>
        <source>Predict logs along wells</source>
        <translation>Рассчитать прогнозные кривые в скважинах</translation>
    </message>
    <message>
        <source>Predicted blind</source>
        <translation>Прогноз вслепую</translation>
    </message>
    <message>
        <source>Predicted log</source>
        <translation>Расчётная кривая</translation>
    </message>
    <message>
        <source>Predicted logs of {cube}</source>
        <translation>Прогнозные кривые: {cube}</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>Настройки</translation>
    </message>
    <message>
        <source>Preferences…</source>
        <translation>Настройки…</translation>
    </message>
    <message>
        <source>Preparing the realizations</source>
        <translation>Подготовка реализаций</translation>
    </message>
    <message>
        <source>Press “Build property cube”, “Make map” or “Simulate”. The settings on offer already work.</source>
        <translation>Нажмите «Построить куб», «Построить карту» или «Реализации». Предложенные параметры уже пригодны для расчёта.</translation>
    </message>
    <message>
        <source>Press “Unknown” or “Error” in the tool bar to mark where the result should not be trusted.</source>
        <translation>Нажмите «Неизвестная» или «Ошибка» на панели инструментов, чтобы выделить места, где результату нельзя доверять.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Предпросмотр</translation>
    </message>
    <message>
        <source>Print scale</source>
        <translation>Масштаб печати</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Вероятность</translation>
    </message>
    <message>
        <source>Probability above a level…</source>
        <translation>Вероятность выше уровня…</translation>
    </message>
    <message>
        <source>Probability of a value greater than {level:g}</source>
        <translation>Вероятность значения больше {level:g}</translation>
    </message>
    <message>
        <source>Probability of a value less than {level:g}</source>
        <translation>Вероятность значения меньше {level:g}</translation>
    </message>
    <message>
        <source>Probability of each category</source>
        <translation>Вероятность каждой категории</translation>
    </message>
    <message>
        <source>Probability of rock above the contact</source>
        <translation>Вероятность пород выше контакта</translation>
    </message>
    <message>
        <source>Probability of {category}</source>
        <translation>Вероятность: {category}</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Проект</translation>
    </message>
    <message>
        <source>Project&apos;s coordinates</source>
        <translation>Координаты проекта</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Свойства</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>Свойство</translation>
    </message>
    <message>
        <source>Proportional between the horizons</source>
        <translation>Пропорционально между горизонтами</translation>
    </message>
    <message>
        <source>Proportions</source>
        <translation>Доли категорий</translation>
    </message>
    <message>
        <source>Published method</source>
        <translation>Метод из статьи</translation>
    </message>
    <message>
        <source>Published method (green)</source>
        <translation>Метод из статьи (зелёный)</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Качество</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Величина</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Выход</translation>
    </message>
    <message>
        <source>RESQML or WITSML</source>
        <translation>RESQML или WITSML</translation>
    </message>
    <message>
        <source>RMS misfit</source>
        <translation>Среднеквадратическая невязка</translation>
    </message>
    <message>
        <source>RMS points</source>
        <translation>Точки RMS</translation>
    </message>
    <message>
        <source>RMS well</source>
        <translation>Скважина RMS</translation>
    </message>
    <message>
        <source>RMSE</source>
        <translation>СКО прогноза</translation>
    </message>
    <message>
        <source>ROFF grid</source>
        <translation>Сетка ROFF</translation>
    </message>
    <message>
        <source>Radius for a local ellipse</source>
        <translation>Радиус для локального эллипса</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Радиус влияния</translation>
    </message>
    <message>
        <source>Reading the files</source>
        <translation>Чтение файлов</translation>
    </message>
    <message>
        <source>Reading the files…</source>
        <translation>Чтение файлов…</translation>
    </message>
    <message>
        <source>Reading the logs and the traces…</source>
        <translation>Чтение каротажа и трасс…</translation>
    </message>
    <message>
        <source>Reading the seismic</source>
        <translation>Чтение сейсмики</translation>
    </message>
    <message>
        <source>Reading {file}…</source>
        <translation>Чтение {file}…</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Чтение…</translation>
    </message>
    <message>
        <source>Ready to import</source>
        <translation>Готово к импорту</translation>
    </message>
    <message>
        <source>Realization</source>
        <translation>Реализация</translation>
    </message>
    <message>
        <source>Realization {number}</source>
        <translation>Реализация {number}</translation>
    </message>
    <message>
        <source>Realization {number} of {count}</source>
        <translation>Реализация {number} из {count}</translation>
    </message>
    <message>
        <source>Realizations</source>
        <translation>Реализации</translation>
    </message>
    <message>
        <source>Realizations are cut off above it.</source>
        <translation>Реализации обрезаются сверху этим значением.</translation>
    </message>
    <message>
        <source>Realizations are cut off below it.</source>
        <translation>Реализации обрезаются снизу этим значением.</translation>
    </message>
    <message>
        <source>Realizations break at these lines.</source>
        <translation>На этих линиях реализации терпят разрыв.</translation>
    </message>
    <message>
        <source>Realizations of the reservoir&apos;s top, or one map of it.</source>
        <translation>Реализации кровли пласта или одна её карта.</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>Недавние проекты</translation>
    </message>
    <message>
        <source>Recovered {what}</source>
        <translation>Восстановлено: {what}</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Повторить</translation>
    </message>
    <message>
        <source>Redo: {step}</source>
        <translation>Повторить: {step}</translation>
    </message>
    <message>
        <source>Redone: {step}</source>
        <translation>Повторено: {step}</translation>
    </message>
    <message>
        <source>Regional trend</source>
        <translation>Региональный тренд</translation>
    </message>
    <message>
        <source>Regression on the seismic, and kriging</source>
        <translation>Регрессия по сейсмике и кригинг</translation>
    </message>
    <message>
        <source>Relative geologic time</source>
        <translation>Геологическое время</translation>
    </message>
    <message>
        <source>Relative impedance and quadrature show beds; envelope and energy show how strongly they reflect.</source>
        <translation>Относительный импеданс и квадратурная трасса выделяют пласты; огибающая и энергия — интенсивность отражений.</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Замечания</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Убрать</translation>
    </message>
    <message>
        <source>Remove the pin</source>
        <translation>Снять закрепление</translation>
    </message>
    <message>
        <source>Remove this well&apos;s pins and its shift by hand.</source>
        <translation>Убрать закрепления и ручной сдвиг этой скважины.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Переименовать</translation>
    </message>
    <message>
        <source>Rename {item}</source>
        <translation>Переименование: {item}</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Заменить</translation>
    </message>
    <message>
        <source>Replaces the scalar at byte 71.</source>
        <translation>Заменяет масштабный коэффициент из байта 71.</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Отчёт</translation>
    </message>
    <message>
        <source>Rerun</source>
        <translation>Пересчитать</translation>
    </message>
    <message>
        <source>ResInsight well paths</source>
        <translation>Траектории ResInsight</translation>
    </message>
    <message>
        <source>Reservoir</source>
        <translation>Коллектор</translation>
    </message>
    <message>
        <source>Reservoir and seal</source>
        <translation>Коллектор и покрышка</translation>
    </message>
    <message>
        <source>Reservoir cut-off</source>
        <translation>Отсечка коллектора</translation>
    </message>
    <message>
        <source>Reservoir lies</source>
        <translation>Коллектор лежит</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Сбросить</translation>
    </message>
    <message>
        <source>Reset the layout</source>
        <translation>Сбросить расположение панелей</translation>
    </message>
    <message>
        <source>Reshape</source>
        <translation>Править</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Невязка</translation>
    </message>
    <message>
        <source>Residual ÷ error</source>
        <translation>Невязка ÷ ошибка</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Невязки</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Результаты</translation>
    </message>
    <message>
        <source>Return to the mean within</source>
        <translation>Радиус выхода на среднее</translation>
    </message>
    <message>
        <source>Reverse the colours</source>
        <translation>Обратить цвета</translation>
    </message>
    <message>
        <source>Reversed polarity</source>
        <translation>Обратная полярность</translation>
    </message>
    <message>
        <source>Right code</source>
        <translation>Верный код</translation>
    </message>
    <message>
        <source>Rock past it, away from the reservoir, is seal. On auto: 0.3 for alpha-SP.</source>
        <translation>Породы за ней, в сторону от коллектора, считаются покрышкой. Авто: 0.3 для αПС.</translation>
    </message>
    <message>
        <source>Rock volume</source>
        <translation>Объём пород</translation>
    </message>
    <message>
        <source>Rock volume above {contact:g}</source>
        <translation>Объём пород выше {contact:g}</translation>
    </message>
    <message>
        <source>Rock volume…</source>
        <translation>Объём пород…</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Поворот</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Скругление</translation>
    </message>
    <message>
        <source>Row {number}</source>
        <translation>Строка {number}</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Строки</translation>
    </message>
    <message>
        <source>Rows not printed: {count}. Export the table to get them all.</source>
        <translation>Не напечатано строк: {count}. Чтобы получить все, экспортируйте таблицу.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Рассчитать</translation>
    </message>
    <message>
        <source>Run as new</source>
        <translation>Как новый</translation>
    </message>
    <message>
        <source>Running on a cluster needs dask.distributed, which is not installed. Install Interwell with its “cluster” extra, or leave the scheduler&apos;s address empty.</source>
        <translation>Для расчёта на кластере нужен пакет dask.distributed, а он не установлен. Установите Interwell с дополнением «cluster» или оставьте адрес планировщика пустым.</translation>
    </message>
    <message>
        <source>SEG-Y</source>
        <translation>SEG-Y</translation>
    </message>
    <message>
        <source>SEG-Y&apos;s usual headers cannot hold a first sample of {first} with an interval of {step}. Enter them when you load {file}; they are in its textual header.</source>
        <translation>В стандартные заголовки SEG-Y нельзя записать первый отсчёт {first} при шаге {step}. Введите их при загрузке {file}; они указаны в текстовом заголовке.</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Чертёж SVG</translation>
    </message>
    <message>
        <source>Same wells</source>
        <translation>Одинаковые скважины</translation>
    </message>
    <message>
        <source>Sample format</source>
        <translation>Формат отсчётов</translation>
    </message>
    <message>
        <source>Sample interval</source>
        <translation>Шаг дискретизации</translation>
    </message>
    <message>
        <source>Samples in a trace</source>
        <translation>Отсчётов в трассе</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Сохранить</translation>
    </message>
    <message>
        <source>Save a copy</source>
        <translation>Сохранение копии</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>Сохранить копию…</translation>
    </message>
    <message>
        <source>Save it as XLSX or CSV.</source>
        <translation>Сохраните его как XLSX или CSV.</translation>
    </message>
    <message>
        <source>Save picture</source>
        <translation>Сохранение рисунка</translation>
    </message>
    <message>
        <source>Save picture…</source>
        <translation>Сохранить рисунок…</translation>
    </message>
    <message>
        <source>Save report</source>
        <translation>Сохранение отчёта</translation>
    </message>
    <message>
        <source>Save report as PDF…</source>
        <translation>Сохранить отчёт в PDF…</translation>
    </message>
    <message>
        <source>Saved. Interwell also saves every change as you make it.</source>
        <translation>Сохранено. Interwell и сам сохраняет каждое изменение.</translation>
    </message>
    <message>
        <source>Say under “Units and domain” whether {item} is depth or time.</source>
        <translation>Укажите в «Единицы и область», глубины или времена содержит «{item}».</translation>
    </message>
    <message>
        <source>Scale 1:{denominator:,.0f}</source>
        <translation>Масштаб 1:{denominator:,.0f}</translation>
    </message>
    <message>
        <source>Scale covariances to correlations, as the paper does, so that a trace&apos;s strength is ignored.</source>
        <translation>Нормировать ковариации до корреляций, как в статье, чтобы не учитывать интенсивность трассы.</translation>
    </message>
    <message>
        <source>Scores by well</source>
        <translation>Оценки по скважинам</translation>
    </message>
    <message>
        <source>Scoring the best places</source>
        <translation>Оценка лучших точек</translation>
    </message>
    <message>
        <source>Seal</source>
        <translation>Покрышка</translation>
    </message>
    <message>
        <source>Seal cut-off</source>
        <translation>Отсечка покрышки</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Поиск</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Секунды</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Разрез</translation>
    </message>
    <message>
        <source>Section line</source>
        <translation>Линия разреза</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Начальное число</translation>
    </message>
    <message>
        <source>Seed {number} is not on the seismic, which runs from {first:g} to {last:g} {unit}. Check its X, Y and time or depth.</source>
        <translation>Опорная точка {number} лежит вне сейсмики, записанной от {first:g} до {last:g} {unit}. Проверьте её X, Y и время или глубину.</translation>
    </message>
    <message>
        <source>Seeds</source>
        <translation>Опорные точки</translation>
    </message>
    <message>
        <source>Seismic datum</source>
        <translation>Линия приведения</translation>
    </message>
    <message>
        <source>Seismic depth</source>
        <translation>Глубина по сейсмике</translation>
    </message>
    <message>
        <source>Seismic misfit σ²</source>
        <translation>Невязка сейсмики σ²</translation>
    </message>
    <message>
        <source>Seismic trend</source>
        <translation>Сейсмический тренд</translation>
    </message>
    <message>
        <source>Select from 2 to {most} wells first: Ctrl+click them on the map or in the project.</source>
        <translation>Сначала выделите от 2 до {most} скважин: щёлкайте по ним с Ctrl на карте или в проекте.</translation>
    </message>
    <message>
        <source>Select the wells to leave out in the table first.</source>
        <translation>Сначала выделите в таблице скважины, которые нужно исключить.</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Точка с запятой</translation>
    </message>
    <message>
        <source>Semivariance</source>
        <translation>Полудисперсия</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Разделитель</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Набор</translation>
    </message>
    <message>
        <source>Set by hand</source>
        <translation>Задать вручную</translation>
    </message>
    <message>
        <source>Set the bounds and rerun</source>
        <translation>Задать пределы и пересчитать</translation>
    </message>
    <message>
        <source>Set the coordinate system</source>
        <translation>Задание системы координат</translation>
    </message>
    <message>
        <source>Set {number} of {count}</source>
        <translation>Набор {number} из {count}</translation>
    </message>
    <message>
        <source>Set {number}. Wells: {count}</source>
        <translation>Набор {number}. Скважин: {count}</translation>
    </message>
    <message>
        <source>Set {number}: {part}</source>
        <translation>Набор {number}: {part}</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Параметр</translation>
    </message>
    <message>
        <source>Several files give the same part of a well, and the last was used: {wells}. Leave out the wrong ones.</source>
        <translation>Одни и те же данные скважины есть в нескольких файлах; принят последний: {wells}. Исключите неверные файлы.</translation>
    </message>
    <message>
        <source>Several items are named {name}. Take the right one from items(kind).</source>
        <translation>Имя {name} носят несколько объектов. Возьмите нужный из items(kind).</translation>
    </message>
    <message>
        <source>Shade</source>
        <translation>Заливка</translation>
    </message>
    <message>
        <source>Shapefile</source>
        <translation>Шейп-файл</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Доля</translation>
    </message>
    <message>
        <source>Share in the wells</source>
        <translation>Доля в скважинах</translation>
    </message>
    <message>
        <source>Share of distance</source>
        <translation>Доля расстояния</translation>
    </message>
    <message>
        <source>Share of other codes</source>
        <translation>Доля других кодов</translation>
    </message>
    <message>
        <source>Share of reservoir</source>
        <translation>Доля коллектора</translation>
    </message>
    <message>
        <source>Share of the cube</source>
        <translation>Доля куба</translation>
    </message>
    <message>
        <source>Share of the map</source>
        <translation>Доля в карте</translation>
    </message>
    <message>
        <source>Share to keep</source>
        <translation>Заданная доля</translation>
    </message>
    <message>
        <source>Shares</source>
        <translation>Доли</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Лист</translation>
    </message>
    <message>
        <source>Sheet {sheet}: {problem}</source>
        <translation>Лист {sheet}: {problem}</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Сдвиг</translation>
    </message>
    <message>
        <source>Show crossline {number}</source>
        <translation>Показать кросслайн {number}</translation>
    </message>
    <message>
        <source>Show error zones</source>
        <translation>Показать зоны ошибок</translation>
    </message>
    <message>
        <source>Show error zones as a see-through volume</source>
        <translation>Показывать зоны ошибок полупрозрачным телом</translation>
    </message>
    <message>
        <source>Show everything</source>
        <translation>Показать всё</translation>
    </message>
    <message>
        <source>Show everything (double-click, or Home)</source>
        <translation>Показать всё (двойной щелчок или Home)</translation>
    </message>
    <message>
        <source>Show in 3D</source>
        <translation>Показать в 3D</translation>
    </message>
    <message>
        <source>Show in the section</source>
        <translation>Показать на разрезе</translation>
    </message>
    <message>
        <source>Show inline {number}</source>
        <translation>Показать инлайн {number}</translation>
    </message>
    <message>
        <source>Show only the seismic on the slices</source>
        <translation>Показывать на срезах только сейсмику</translation>
    </message>
    <message>
        <source>Shown for {file}. A change here goes to all these files ({count:,}).</source>
        <translation>Показан файл {file}. Изменения применяются ко всем этим файлам ({count:,}).</translation>
    </message>
    <message>
        <source>Sill</source>
        <translation>Порог</translation>
    </message>
    <message>
        <source>Sill above the nugget</source>
        <translation>Порог без самородка</translation>
    </message>
    <message>
        <source>Simulate</source>
        <translation>Реализации</translation>
    </message>
    <message>
        <source>Slice</source>
        <translation>Срез</translation>
    </message>
    <message>
        <source>Slice along a horizon</source>
        <translation>Построить срез по горизонту</translation>
    </message>
    <message>
        <source>Slicing</source>
        <translation>Построение среза</translation>
    </message>
    <message>
        <source>Smaller bodies</source>
        <translation>Мелкие тела</translation>
    </message>
    <message>
        <source>Smaller bodies, not listed: {count:,}.</source>
        <translation>Мелких тел вне списка: {count:,}.</translation>
    </message>
    <message>
        <source>Smaller ones are dropped. A share of the whole map.</source>
        <translation>Меньшие отбрасываются. Задаётся как доля всей карты.</translation>
    </message>
    <message>
        <source>Smallest zone</source>
        <translation>Наименьшая зона</translation>
    </message>
    <message>
        <source>Smoothed</source>
        <translation>Со сглаживанием</translation>
    </message>
    <message>
        <source>Smoothness</source>
        <translation>Гладкость</translation>
    </message>
    <message>
        <source>Smoothness ratio</source>
        <translation>Соотношение весов</translation>
    </message>
    <message>
        <source>So few wells ({count}) cannot test a method or a variogram. The map&apos;s error is a rough guess.</source>
        <translation>По столь малому числу скважин ({count}) нельзя проверить метод или вариограмму. Ошибка карты оценена лишь грубо.</translation>
    </message>
    <message>
        <source>So few wells say little about range and amplitude. The spread is widened for that, but is untested: give both if you know them from a similar field.</source>
        <translation>Столь малое число скважин мало говорит о радиусе и амплитуде. Разброс поэтому увеличен, но не проверен: задайте оба параметра, если они известны по месторождению-аналогу.</translation>
    </message>
    <message>
        <source>Some set has no log at this level. Choose another horizon or offset, or other wells.</source>
        <translation>В одном из наборов нет кривых на этом уровне. Выберите другой горизонт, смещение или другие скважины.</translation>
    </message>
    <message>
        <source>Some wells that differ are too close together for the grid, and are missed by up to {misfit:.3g}. A smaller step would honour them.</source>
        <translation>Некоторые скважины с разными значениями стоят слишком близко для этой сетки; невязка в них достигает {misfit:.3g}. Меньший шаг позволит их соблюсти.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Источник</translation>
    </message>
    <message>
        <source>South to north</source>
        <translation>С юга на север</translation>
    </message>
    <message>
        <source>Spherical</source>
        <translation>Сферическая</translation>
    </message>
    <message>
        <source>Spherical and exponential suit rough properties; Matérn and Gaussian suit smooth surfaces.</source>
        <translation>Сферическая и экспоненциальная подходят для изменчивых свойств, модели Матерна и Гаусса — для гладких поверхностей.</translation>
    </message>
    <message>
        <source>Spline</source>
        <translation>Сплайн</translation>
    </message>
    <message>
        <source>Spline of minimum curvature</source>
        <translation>Сплайн минимума кривизны</translation>
    </message>
    <message>
        <source>Spline of minimum surface</source>
        <translation>Сплайн минимума поверхности</translation>
    </message>
    <message>
        <source>Stabiliser</source>
        <translation>Стабилизатор</translation>
    </message>
    <message>
        <source>The seismic has one sample to a trace, and a cube needs at least two.</source>
        <translation>В трассах сейсмики по одному отсчёту, а для куба нужно хотя бы два.</translation>
    </message>
    <message>
        <source>The step does not divide the extent, so the last nodes are at X {x} and Y {y}.</source>
        <translation>Размер области не кратен шагу, поэтому последние узлы лежат на X {x} и Y {y}.</translation>
    </message>
    <message>
        <source>The tracks of these wells do not start at their heads, and are used: {wells}.</source>
        <translation>Траектории этих скважин начинаются не на устье, но используются: {wells}.</translation>
    </message>
    <message>
        <source>The trend map has no value over {share:.0%} of the map, and at {count} of the wells. Its nearest value stands in there.</source>
        <translation>У карты тренда нет значений на {share:.0%} площади; скважин вне её: {count}. Там взято её ближайшее значение.</translation>
    </message>
    <message>
        <source>The worker at {worker} does not have the same Interwell as this computer. Install one version on every machine.</source>
        <translation>На узле {worker} нет той же версии Interwell, что на этом компьютере. Установите одну и ту же версию на всех машинах.</translation>
    </message>
    <message>
        <source>These X and Y then lie at latitude {north:.2f}°, longitude {east:.2f}°.</source>
        <translation>Тогда эти X и Y лежат на широте {north:.2f}° и долготе {east:.2f}°.</translation>
    </message>
    <message>
        <source>These are measured depths, so this is no structure map: they depend on each well&apos;s path and KB. Import the table as well tops, and map the depth of a top.</source>
        <translation>Это глубины по стволу, поэтому карта не структурная: они зависят от траектории и альтитуды каждой скважины. Импортируйте таблицу как отбивки и постройте карту глубины отбивки.</translation>
    </message>
    <message>
        <source>These columns were not used: {wells}. To use one, give it a meaning.</source>
        <translation>Не использованы столбцы: {wells}. Чтобы использовать столбец, укажите его назначение.</translation>
    </message>
    <message>
        <source>These curves replace those that the project had: {wells}.</source>
        <translation>Эти кривые заменяют имевшиеся в проекте: {wells}.</translation>
    </message>
    <message>
        <source>These curves were joined to their other runs: {wells}.</source>
        <translation>Эти кривые сшиты с другими интервалами записи: {wells}.</translation>
    </message>
    <message>
        <source>These files are named after one well, and their headers name another, which was trusted: {wells}.</source>
        <translation>Эти файлы названы по одной скважине, а в заголовке указана другая; принята скважина из заголовка: {wells}.</translation>
    </message>
    <message>
        <source>These files are named by the UWI of a well, which was trusted over another in their headers: {wells}.</source>
        <translation>Эти файлы названы по UWI скважины; он принят вместо другого UWI из заголовка: {wells}.</translation>
    </message>
    <message>
        <source>These files name codes that no tops or logs have: {wells}.</source>
        <translation>В этих файлах названы коды, которых нет ни в отбивках, ни в каротаже: {wells}.</translation>
    </message>
    <message>
        <source>These files put a well&apos;s head elsewhere, and were overruled: {wells}. Check their coordinate systems.</source>
        <translation>В этих файлах устье находится в другом месте; их координаты не приняты: {wells}. Проверьте системы координат.</translation>
    </message>
    <message>
        <source>These files would change the checkshots of wells in the project. Untick a well to keep its own.</source>
        <translation>Эти файлы изменят данные сейсмокаротажа скважин проекта. Снимите флажок, чтобы оставить прежние.</translation>
    </message>
    <message>
        <source>These files would change the paths of wells in the project. Untick a well to keep its own.</source>
        <translation>Эти файлы изменят траектории скважин проекта. Снимите флажок, чтобы оставить прежнюю.</translation>
    </message>
    <message>
        <source>These files would change the tops of wells in the project. Untick a well to keep its own.</source>
        <translation>Эти файлы изменят отбивки скважин проекта. Снимите флажок, чтобы оставить прежние.</translation>
    </message>
    <message>
        <source>These files would move the heads of wells in the project. Untick a well to keep its own.</source>
        <translation>Эти файлы изменят устья скважин проекта. Снимите флажок, чтобы оставить прежнее устье.</translation>
    </message>
    <message>
        <source>These folders in {path} are unfinished, damaged or still arriving from another computer, and were left as they are: {folders}.</source>
        <translation>Эти папки в {path} не дописаны, повреждены или ещё передаются с другого компьютера и оставлены как есть: {folders}.</translation>
    </message>
    <message>
        <source>These grids were resampled: {items}.</source>
        <translation>Эти сетки переинтерполированы: {items}.</translation>
    </message>
    <message>
        <source>These had been converted, and were converted again: {items}.</source>
        <translation>Эти объекты были пересчитаны при импорте и пересчитаны заново: {items}.</translation>
    </message>
    <message>
        <source>These logs are not in {unit}, and are used as they are: {wells}.</source>
        <translation>Эти кривые заданы не в {unit} и взяты без пересчёта: {wells}.</translation>
    </message>
    <message>
        <source>These logs go far below their checkshots, so times there are extrapolated and may be wrong: {wells}.</source>
        <translation>Эти кривые уходят намного глубже сейсмокаротажа, поэтому времена там экстраполированы и могут быть неверны: {wells}.</translation>
    </message>
    <message>
        <source>These may be the same wells, but were not matched: {wells}. If they are, match them by hand.</source>
        <translation>Возможно, это одни и те же скважины, но они не сопоставлены: {wells}. Если так, сопоставьте их вручную.</translation>
    </message>
    <message>
        <source>These surveys start deep and already slanting, so the hole above was taken as one even bend: {wells}. Import the whole survey, or one with its TVD and offsets.</source>
        <translation>Эта инклинометрия начинается на глубине и уже с наклоном, поэтому ствол выше принят за одну плавную дугу: {wells}. Импортируйте замеры от устья или замеры с вертикальной глубиной и смещениями.</translation>
    </message>
    <message>
        <source>These ties are weak, or may be a cycle off; look at them: {wells}.</source>
        <translation>Эти привязки слабые или могут быть смещены на фазу; просмотрите их: {wells}.</translation>
    </message>
    <message>
        <source>These tops would lie above the head of their well, so their sign was changed: {wells}.</source>
        <translation>Эти отбивки оказались бы выше устья, поэтому их знак изменён: {wells}.</translation>
    </message>
    <message>
        <source>These wells are moved or pinned, but are not among those tied: {wells}.</source>
        <translation>Эти скважины сдвинуты или закреплены, но их нет среди привязываемых: {wells}.</translation>
    </message>
    <message>
        <source>These wells have both a survey and a track, and the track is used: {wells}.</source>
        <translation>У этих скважин есть и инклинометрия, и траектория в координатах; используется траектория: {wells}.</translation>
    </message>
    <message>
        <source>These wells have no KB, so their depths are counted from sea level and may be too great: {wells}.</source>
        <translation>У этих скважин нет альтитуды, поэтому глубины отсчитаны от уровня моря и могут быть завышены: {wells}.</translation>
    </message>
    <message>
        <source>These wells have no position, so no map or cube uses them: {wells}.</source>
        <translation>У этих скважин нет координат, поэтому они не участвуют в картах и кубах: {wells}.</translation>
    </message>
    <message>
        <source>These wells have no survey and were taken as vertical: {wells}. If any is not, import its survey.</source>
        <translation>У этих скважин нет инклинометрии, и они приняты вертикальными: {wells}. Для наклонных импортируйте инклинометрию.</translation>
    </message>
    <message>
        <source>They are converted to the project&apos;s system: {items}.</source>
        <translation>Они будут пересчитаны в систему проекта: {items}.</translation>
    </message>
    <message>
        <source>This cube and its error are untested: a blind test needs at least three wells that stand apart, with logs at the same levels. Safe settings were used for whatever was left open.</source>
        <translation>Этот куб и его ошибка не проверены: для скользящего контроля нужны хотя бы три удалённые друг от друга скважины с кривыми на общих уровнях. Для незаданных параметров взяты осторожные значения.</translation>
    </message>
    <message>
        <source>This job needs depths or elevations, and {item} holds neither.</source>
        <translation>Для этого расчёта нужны глубины или абсолютные отметки, а в «{item}» их нет.</translation>
    </message>
    <message>
        <source>Those whose picks of the top are used.</source>
        <translation>Те, чьи отбивки используются.</translation>
    </message>
    <message>
        <source>Tie each well that has no accepted tie to the seismic, in this cube only. The report lists the shifts.</source>
        <translation>Привязать к сейсмике скважины без принятой привязки, только для этого куба. Сдвиги приводятся в отчёте.</translation>
    </message>
    <message>
        <source>Tie the wells</source>
        <translation>Привязывать скважины</translation>
    </message>
    <message>
        <source>Tie wells</source>
        <translation>Привязать скважины</translation>
    </message>
    <message>
        <source>Tie wells…</source>
        <translation>Привязать скважины…</translation>
    </message>
    <message>
        <source>Time or depth</source>
        <translation>Время или глубина</translation>
    </message>
    <message>
        <source>Times or depths: not known</source>
        <translation>Времена или глубины: неизвестно</translation>
    </message>
    <message>
        <source>Time–depth curves</source>
        <translation>Кривые время–глубина</translation>
    </message>
    <message>
        <source>To be safe, the map uses a rounder ellipse, of ratio {ratio:.2f}.</source>
        <translation>Для надёжности на карте взят менее вытянутый эллипс с отношением {ratio:.2f}.</translation>
    </message>
    <message>
        <source>To convert, both coordinate systems must be known. First say which one the data is in.</source>
        <translation>Для пересчёта должны быть известны обе системы координат. Сначала укажите, в какой заданы данные.</translation>
    </message>
    <message>
        <source>To see the wells, say under “Units and domain” whether this is depth or time.</source>
        <translation>Чтобы увидеть скважины, укажите в «Единицы и область», глубины это или времена.</translation>
    </message>
    <message>
        <source>Well ties</source>
        <translation>Привязка скважин</translation>
    </message>
    <message>
        <source>Well top</source>
        <translation>Отбивка</translation>
    </message>
    <message>
        <source>Well {well} is left out: its logged path lies outside the survey, {distance:,.0f} {unit} from the nearest trace. Check its coordinates, or raise the setting “Furthest well” (--reach).</source>
        <translation>Скважина {well} исключена: интервал каротажа лежит вне съёмки, в {distance:,.0f} {unit} от ближайшей трассы. Проверьте координаты или увеличьте параметр «Наибольший снос» (--reach).</translation>
    </message>
    <message>
        <source>Wells ({count:,})</source>
        <translation>Скважины ({count:,})</translation>
    </message>
    <message>
        <source>Wells left out get the right code in {right:.0%} of cases; the commonest code is that of {by_commonest:.0%}.</source>
        <translation>В исключённых скважинах код верен в {right:.0%} случаев; доля преобладающего кода — {by_commonest:.0%}.</translation>
    </message>
    <message>
        <source>Wells left out get the right code in {right:.0%} of their cells. Distance alone gives {by_distance:.0%}, and the commonest code everywhere {by_commonest:.0%}.</source>
        <translation>В исключённых скважинах код верен в {right:.0%} ячеек. Только по расстоянию — {by_distance:.0%}, по преобладающему коду — {by_commonest:.0%}.</translation>
    </message>
    <message>
        <source>Wells left out in turn are missed by {rmse} (root mean square), and {coverage:.0%} of them fall between q10 and q90 (the ideal is 80%).</source>
        <translation>При скользящем контроле среднеквадратическая ошибка равна {rmse}, а между q10 и q90 попадает {coverage:.0%} скважин (в идеале 80%).</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Стандартное отклонение</translation>
    </message>
    <message>
        <source>Beds are taken to follow these. Between them, or with none, the reflectors are tried too.</source>
        <translation>Считается, что слои следуют им. Между горизонтами, а также без них, пробуются и отражения.</translation>
    </message>
    <message>
        <source>Checkshots that jump against their neighbours are not used: at {depths} m.</source>
        <translation>Точки сейсмокаротажа, выбивающиеся из соседних, не используются: на глубинах {depths} м.</translation>
    </message>
    <message>
        <source>Choose a cube, a grid, points or lines in the project tree first.</source>
        <translation>Сначала выберите в дереве проекта куб, сетку, точки или линии.</translation>
    </message>
    <message>
        <source>Codes outside 0 to 255 are stored and exported exactly, but views and products of this result treat them as numbers. Renumber them to get categories.</source>
        <translation>Коды вне диапазона от 0 до 255 хранятся и экспортируются точно, но при показе и в дальнейших расчётах считаются числами. Перенумеруйте их, чтобы получить категории.</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>Когерентность</translation>
    </message>
    <message>
        <source>Commonest {curve}</source>
        <translation>Преобладающий код {curve}</translation>
    </message>
    <message>
        <source>Compute the results again. Extents, steps and ranges that you typed in them were not converted.</source>
        <translation>Рассчитайте результаты заново. Введённые в них границы, шаги и радиусы не пересчитаны.</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Достоверность</translation>
    </message>
    <message>
        <source>Convert the coordinates</source>
        <translation>Пересчёт координат</translation>
    </message>
    <message>
        <source>Convert the whole project to it</source>
        <translation>Пересчитать в неё весь проект</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translation>Система координат</translation>
    </message>
    <message>
        <source>Coordinate system…</source>
        <translation>Система координат…</translation>
    </message>
    <message>
        <source>Import the .shp file of the same name, or save the table as XLSX or CSV.</source>
        <translation>Импортируйте одноимённый файл .shp или сохраните таблицу как XLSX или CSV.</translation>
    </message>
    <message>
        <source>In places the time falls as the depth grows, in {wells}. Check their checkshots.</source>
        <translation>В скважинах {wells} время местами убывает с глубиной. Проверьте их годографы.</translation>
    </message>
    <message>
        <source>In the blind test a well is tied without its own {curve}, which leaves it about {distance:.1f} {unit} from its best tie. The scores are therefore likely to be worse than the cube.</source>
        <translation>При слепой проверке скважина привязывается без своей кривой {curve} и оказывается примерно в {distance:.1f} {unit} от лучшей привязки. Поэтому оценки, вероятно, хуже, чем сам куб.</translation>
    </message>
    <message>
        <source>Interval velocity</source>
        <translation>Интервальная скорость</translation>
    </message>
    <message>
        <source>It has neither sonic nor density, so {curve} stands in for impedance.</source>
        <translation>Нет ни акустического, ни плотностного каротажа; вместо импеданса используется {curve}.</translation>
    </message>
    <message>
        <source>It has no density log, so one is predicted from {curves}.</source>
        <translation>Плотностного каротажа нет, он рассчитан по {curves}.</translation>
    </message>
    <message>
        <source>It has no sonic log, so one is predicted from {curves}.</source>
        <translation>Акустического каротажа нет, он рассчитан по {curves}.</translation>
    </message>
    <message>
        <source>It has no survey, so it is taken as vertical.</source>
        <translation>Инклинометрии нет, скважина принята вертикальной.</translation>
    </message>
    <message>
        <source>It has only one of sonic and density, so the other follows Gardner&apos;s relation.</source>
        <translation>Есть только акустический или только плотностной каротаж; второй рассчитан по формуле Гарднера.</translation>
    </message>
    <message>
        <source>It holds no values to read. Ask for the grid, the lines or the table that it was made from.</source>
        <translation>В нём нет значений, которые можно прочитать. Запросите исходный грид, линии или таблицу.</translation>
    </message>
    <message>
        <source>It is left out unless it is settled.</source>
        <translation>Будет пропущен, если не устранить причину.</translation>
    </message>
    <message>
        <source>It misses the wells&apos; picks of the top by up to {miss:.3g} {unit}.</source>
        <translation>Расхождение с отбивками в скважинах — до {miss:.3g} {unit}.</translation>
    </message>
    <message>
        <source>It stands in for impedance where there is no sonic or density, and is checked for offsets.</source>
        <translation>Заменяет импеданс там, где нет акустического и плотностного каротажа, и проверяется на систематическое смещение.</translation>
    </message>
    <message>
        <source>Items recovered from their data alone: {count}. Their names and recipes were only in the lost list; to get them back, restore interwell.json from a copy of the project.</source>
        <translation>Объектов, восстановленных только по их данным: {count}. Их имена и параметры расчёта были лишь в утраченном списке; чтобы вернуть их, восстановите interwell.json из копии проекта.</translation>
    </message>
    <message>
        <source>Its checkshots disagree with the other evidence, by {miss:+.1f} ms at {md:.0f} m, and are weighed down.</source>
        <translation>Сейсмокаротаж расходится с остальными данными на {miss:+.1f} мс на глубине {md:.0f} м; его вес снижен.</translation>
    </message>
    <message>
        <source>Its format is not read: {format}. {advice}</source>
        <translation>Этот формат не читается: {format}. {advice}</translation>
    </message>
    <message>
        <source>Its name on colour bars and axes.</source>
        <translation>Её название на цветовых шкалах и осях.</translation>
    </message>
    <message>
        <source>Its sonic or density ends in a straight line, which is no measurement and is not used: {length:.0f} m.</source>
        <translation>Акустический или плотностной каротаж продолжен прямой линией; это не измерение, и оно не используется: {length:.0f} м.</translation>
    </message>
    <message>
        <source>JSON other than GeoJSON</source>
        <translation>JSON, не являющийся GeoJSON</translation>
    </message>
    <message>
        <source>KB, m</source>
        <translation>Альтитуда, м</translation>
    </message>
    <message>
        <source>KML, GML or GPX</source>
        <translation>KML, GML или GPX</translation>
    </message>
    <message>
        <source>Keep the accepted tie</source>
        <translation>Сохранить принятую привязку</translation>
    </message>
    <message>
        <source>Keep the old</source>
        <translation>Оставить прежнее</translation>
    </message>
    <message>
        <source>Keep {name} apart</source>
        <translation>Отделить {name}</translation>
    </message>
    <message>
        <source>LIS well logs</source>
        <translation>Каротаж LIS</translation>
    </message>
    <message>
        <source>Lag</source>
        <translation>Задержка</translation>
    </message>
    <message>
        <source>Largest change of velocity</source>
        <translation>Наибольшее изменение скорости</translation>
    </message>
    <message>
        <source>Least confidence</source>
        <translation>Порог достоверности</translation>
    </message>
    <message>
        <source>Logs of one well name different fields, and were joined: {wells}. If these are different wells, give each its own name.</source>
        <translation>В каротаже одной скважины указаны разные месторождения, и он объединён: {wells}. Если это разные скважины, дайте каждой своё имя.</translation>
    </message>
    <message>
        <source>MATLAB or NumPy arrays</source>
        <translation>Массивы MATLAB или NumPy</translation>
    </message>
    <message>
        <source>Map unit</source>
        <translation>Единица X и Y</translation>
    </message>
    <message>
        <source>MapInfo layer</source>
        <translation>Слой MapInfo</translation>
    </message>
    <message>
        <source>Measured depths</source>
        <translation>Глубины по стволу</translation>
    </message>
    <message>
        <source>Mistie after</source>
        <translation>Невязка после</translation>
    </message>
    <message>
        <source>Mistie before</source>
        <translation>Невязка до</translation>
    </message>
    <message>
        <source>Misties</source>
        <translation>Невязки</translation>
    </message>
    <message>
        <source>Name one of the tables of {item}: {names}.</source>
        <translation>Укажите одну из таблиц объекта {item}: {names}.</translation>
    </message>
    <message>
        <source>Names of wells or tops</source>
        <translation>Имена скважин или отбивок</translation>
    </message>
    <message>
        <source>Names that differ in case, spacing, look-alike letters or a country&apos;s prefix were matched: {wells}.</source>
        <translation>Сопоставлены имена, которые различаются регистром, пробелами, похожими буквами или кодом страны: {wells}.</translation>
    </message>
    <message>
        <source>NetCDF or HDF</source>
        <translation>NetCDF или HDF</translation>
    </message>
    <message>
        <source>No chosen well meets the top {top} within the seismic.</source>
        <translation>Ни одна из выбранных скважин не вскрывает отбивку {top} в пределах сейсмики.</translation>
    </message>
    <message>
        <source>No coordinate system</source>
        <translation>Система координат не задана</translation>
    </message>
    <message>
        <source>No file gives the KB of {wells}, so it was set to sea level. Edit the wells, or import their KBs.</source>
        <translation>Ни в одном файле нет альтитуды скважин {wells}, и она принята нулевой. Исправьте скважины или импортируйте альтитуды.</translation>
    </message>
    <message>
        <source>No file names a system. The project works without one, if all its X and Y are in the same.</source>
        <translation>В файлах система не указана. Можно работать и без неё, если все X и Y даны в одной системе.</translation>
    </message>
    <message>
        <source>No number changes. Results that were made from them go out of date.</source>
        <translation>Сами числа не меняются. Построенные по ним результаты устареют.</translation>
    </message>
    <message>
        <source>No top is paired with these horizons, so they take no part in the ties: {horizons}.</source>
        <translation>Этим горизонтам не сопоставлена отбивка, и в привязке они не участвуют: {horizons}.</translation>
    </message>
    <message>
        <source>No way is known to convert {source} to {target}.</source>
        <translation>Неизвестно, как пересчитать {source} в {target}.</translation>
    </message>
    <message>
        <source>No well has a log that can be matched with the seismic, so the wells stay at their checkshots and tops.</source>
        <translation>Ни в одной скважине нет каротажа, который можно сопоставить с сейсмикой; привязка остаётся по сейсмокаротажу и отбивкам.</translation>
    </message>
    <message>
        <source>None of the chosen wells has a position. Import a file of well heads that lists them.</source>
        <translation>Ни у одной из выбранных скважин нет координат. Импортируйте файл устьев, в котором они есть.</translation>
    </message>
    <message>
        <source>Not every log of {curve} states its unit, and the values in {high} are far greater than in {low}. They are used as they are: if the units differ, state them in the files and import those again.</source>
        <translation>Не у всех кривых {curve} указана единица измерения, а значения в скважинах {high} намного больше, чем в {low}. Они взяты как есть: если единицы разные, укажите их в файлах и загрузите файлы заново.</translation>
    </message>
    <message>
        <source>Not used ({count:,})</source>
        <translation>Не использовано ({count:,})</translation>
    </message>
    <message>
        <source>Nothing is left of the horizon. Erase less, or lower the least confidence.</source>
        <translation>От горизонта ничего не осталось. Сотрите меньше или снизьте порог достоверности.</translation>
    </message>
    <message>
        <source>Nothing marks {item} as a depth in a known unit, so it was taken to hold {meaning}. Check that it is the reservoir&apos;s top, and not a time, a thickness or a property.</source>
        <translation>Ничто не указывает, что «{item}» — глубина в известных единицах, поэтому принято, что это {meaning}. Проверьте, что это кровля пласта, а не время, толщина или свойство.</translation>
    </message>
    <message>
        <source>Nothing marks {item} as depths or elevations, so its sign was left as it is.</source>
        <translation>Ничто не указывает, что «{item}» — глубины или абсолютные отметки, поэтому знак оставлен как есть.</translation>
    </message>
    <message>
        <source>Nothing places these wells in time: none has checkshots or a top paired with a horizon, and no log matches the seismic. Give checkshots or tops; if the seismic is in depth, set its domain to depth.</source>
        <translation>Скважины не по чему перевести во время: нет ни сейсмокаротажа, ни отбивок, сопоставленных горизонтам, и каротаж не сходится с сейсмикой. Загрузите сейсмокаротаж или отбивки; если сейсмика глубинная, укажите это.</translation>
    </message>
    <message>
        <source>Nothing to match</source>
        <translation>Нечего сопоставить</translation>
    </message>
    <message>
        <source>Nothing was imported: no data was found in {files}.</source>
        <translation>Ничего не импортировано: в {files} не найдено данных.</translation>
    </message>
    <message>
        <source>PLY mesh</source>
        <translation>Триангуляция PLY</translation>
    </message>
    <message>
        <source>Shift of each well</source>
        <translation>Сдвиги скважин</translation>
    </message>
    <message>
        <source>Show a stratal slice</source>
        <translation>Показать стратиграфический срез</translation>
    </message>
    <message>
        <source>Show confidence</source>
        <translation>Показать достоверность</translation>
    </message>
    <message>
        <source>Show the file</source>
        <translation>К файлу</translation>
    </message>
    <message>
        <source>Show the whole log</source>
        <translation>Показать весь каротаж</translation>
    </message>
    <message>
        <source>Slice the cube at one time or depth, along a horizon, or along the beds</source>
        <translation>Срез куба на одном времени или глубине, по горизонту или вдоль слоёв</translation>
    </message>
    <message>
        <source>Some X and Y are no places in {source}, or lie beyond the reach of {target}.</source>
        <translation>Некоторые X и Y невозможны в {source} или лежат за пределами {target}.</translation>
    </message>
    <message>
        <source>Something else, such as a thickness</source>
        <translation>Другое, например толщина</translation>
    </message>
    <message>
        <source>Sonic</source>
        <translation>АК</translation>
    </message>
    <message>
        <source>Spikes and impossible values are taken out of its sonic and density: {length} m.</source>
        <translation>Из акустического и плотностного каротажа исключены выбросы и невозможные значения: {length} м.</translation>
    </message>
    <message>
        <source>Spikes and impossible values of {curve} are left out: {places}.</source>
        <translation>Выбросы и невозможные значения {curve} исключены: {places}.</translation>
    </message>
    <message>
        <source>Standard deviation of nodes</source>
        <translation>Стандартное отклонение в узлах</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>Стандартная ошибка</translation>
    </message>
    <message>
        <source>Steering</source>
        <translation>Уровни</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Шаг</translation>
    </message>
    <message>
        <source>Step through them on the map</source>
        <translation>Листать их на карте</translation>
    </message>
    <message>
        <source>Stiff spline</source>
        <translation>Жёсткий сплайн</translation>
    </message>
    <message>
        <source>Stop the jobs</source>
        <translation>Остановить задачи</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Остановка…</translation>
    </message>
    <message>
        <source>Stratal slice</source>
        <translation>Стратиграфический срез</translation>
    </message>
    <message>
        <source>Strength of the prediction from the surrounding samples, from 0 to 1. It can give values that no well has.</source>
        <translation>Сила прогноза по соседним отсчётам, от 0 до 1. Он может дать значения, которых нет ни в одной скважине.</translation>
    </message>
    <message>
        <source>Such as 3, 5, 7. Each set adds to the last, spread as widely as can be. Empty is auto.</source>
        <translation>Например, 3, 5, 7. Каждый набор дополняет предыдущий как можно более удалёнными скважинами. Пусто — авто.</translation>
    </message>
    <message>
        <source>Such as a contact or a cut-off. On auto, the first realization&apos;s median.</source>
        <translation>Например, контакт или отсечка. Авто: медиана первой реализации.</translation>
    </message>
    <message>
        <source>Such as load and speed. Each is divided by its standard deviation, the unit of ranges and radii.</source>
        <translation>Например, нагрузка и скорость. Каждая делится на своё стандартное отклонение; в нём же измеряются радиусы.</translation>
    </message>
    <message>
        <source>Such as utf-8, utf-16, cp1251, cp866 or cp1252.</source>
        <translation>Например, utf-8, utf-16, cp1251, cp866 или cp1252.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Сводка</translation>
    </message>
    <message>
        <source>Summing the interval</source>
        <translation>Суммирование по интервалу</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Поверхность</translation>
    </message>
    <message>
        <source>Surfer BLN lines</source>
        <translation>Линии Surfer BLN</translation>
    </message>
    <message>
        <source>Surfer grid</source>
        <translation>Сетка Surfer</translation>
    </message>
    <message>
        <source>Survey</source>
        <translation>Съёмка</translation>
    </message>
    <message>
        <source>Survey outline</source>
        <translation>Контур съёмки</translation>
    </message>
    <message>
        <source>Suspect wells</source>
        <translation>Сомнительные скважины</translation>
    </message>
    <message>
        <source>Suspect wells, far from what their neighbours predict: {wells}.</source>
        <translation>Сомнительные скважины, далёкие от прогноза по соседним: {wells}.</translation>
    </message>
    <message>
        <source>Swap X and Y</source>
        <translation>Поменять X и Y</translation>
    </message>
    <message>
        <source>Switch light and dark</source>
        <translation>Сменить тему</translation>
    </message>
    <message>
        <source>Synthetic</source>
        <translation>Синтетика</translation>
    </message>
    <message>
        <source>TVDSS</source>
        <translation>Абс. глубина</translation>
    </message>
    <message>
        <source>TWT</source>
        <translation>TWT</translation>
    </message>
    <message>
        <source>Tab character</source>
        <translation>Табуляция</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Таблица</translation>
    </message>
    <message>
        <source>Take off a broad kernel map first, map what is left, and add it back.</source>
        <translation>Вычесть сглаженную ядерную карту, построить карту остатков и вернуть тренд.</translation>
    </message>
    <message>
        <source>Take the new</source>
        <translation>Взять новое</translation>
    </message>
    <message>
        <source>Taken as vertical, having no survey: {wells}.</source>
        <translation>Приняты вертикальными, так как нет инклинометрии: {wells}.</translation>
    </message>
    <message>
        <source>Testing on blind wells</source>
        <translation>Проверка на контрольных скважинах</translation>
    </message>
    <message>
        <source>Testing on wells left out</source>
        <translation>Скользящий контроль</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Текст</translation>
    </message>
    <message>
        <source>Text that a spreadsheet would run as a formula, such as {text}, has an apostrophe before it. XLSX keeps it unchanged.</source>
        <translation>Перед текстом, который табличный редактор выполнил бы как формулу, например {text}, поставлен апостроф. В XLSX текст сохраняется без изменений.</translation>
    </message>
    <message>
        <source>That is far outside the area in which this system is used.</source>
        <translation>Это далеко за пределами области применения этой системы.</translation>
    </message>
    <message>
        <source>That of the values.</source>
        <translation>Единица измерения значений.</translation>
    </message>
    <message>
        <source>That of the wells</source>
        <translation>Как в скважинах</translation>
    </message>
    <message>
        <source>The 3D view stays empty. Update the graphics driver.</source>
        <translation>3D-вид остаётся пустым. Обновите драйвер видеокарты.</translation>
    </message>
    <message>
        <source>The area holds none of the interval&apos;s traces. Choose another area, or the whole cube.</source>
        <translation>В этой области нет трасс интервала. Выберите другую область или весь куб.</translation>
    </message>
    <message>
        <source>The automatic choice tries every method on wells left out, and averages those that do best.</source>
        <translation>Автоматический выбор проверяет все методы скользящим контролем и усредняет лучшие.</translation>
    </message>
    <message>
        <source>The beds above it</source>
        <translation>Слои над ним</translation>
    </message>
    <message>
        <source>The beds below it</source>
        <translation>Слои под ним</translation>
    </message>
    <message>
        <source>The bin&apos;s crossline number, or its CDP number on a 2D line.</source>
        <translation>Номер кросслайна для бина; на профиле 2D — номер ОГТ.</translation>
    </message>
    <message>
        <source>The bin&apos;s easting.</source>
        <translation>Координата бина на восток.</translation>
    </message>
    <message>
        <source>The bin&apos;s inline number; 1 on a 2D line.</source>
        <translation>Номер инлайна для бина; на профиле 2D — 1.</translation>
    </message>
    <message>
        <source>The bin&apos;s northing.</source>
        <translation>Координата бина на север.</translation>
    </message>
    <message>
        <source>The blind test cannot show that the seismic helps, since these wells cannot be tied without the curve that is modelled. Left at their checkshots and tops, they are predicted to within {error} (RMSE), and by plain kriging to within {plain}.</source>
        <translation>Слепая проверка не может показать пользу сейсмики: эти скважины нельзя привязать без моделируемой кривой. При привязке по сейсмокаротажу и отбивкам ошибка прогноза в них {error} (СКО), а у обычного кригинга {plain}.</translation>
    </message>
    <message>
        <source>The blue line is the cube, with its 80% band. The thin one is the measured log.</source>
        <translation>Синяя линия — куб с 80%-ным интервалом. Тонкая — измеренная кривая.</translation>
    </message>
    <message>
        <source>The boundary encloses no area. Choose a polygon of three or more corners.</source>
        <translation>Граница не охватывает никакой площади. Выберите полигон с тремя и более вершинами.</translation>
    </message>
    <message>
        <source>The bounds cut off measured values in {count} of the wells.</source>
        <translation>Заданные пределы обрезают измеренные значения; таких скважин: {count}.</translation>
    </message>
    <message>
        <source>The categories are written as numbers: {codes}.</source>
        <translation>Категории записаны числами: {codes}.</translation>
    </message>
    <message>
        <source>The categories: words, or a few whole numbers.</source>
        <translation>Категории: слова или несколько целых чисел.</translation>
    </message>
    <message>
        <source>The checkshots of these wells were taken from a log of time: {wells}.</source>
        <translation>Годографы этих скважин взяты из кривой времени: {wells}.</translation>
    </message>
    <message>
        <source>The cluster at {address} has no workers. Start some, or run the job on this computer.</source>
        <translation>В кластере {address} нет рабочих узлов. Запустите их или выполните задачу на этом компьютере.</translation>
    </message>
    <message>
        <source>The codes could not be tested: too few wells share their levels.</source>
        <translation>Проверить коды не удалось: слишком мало скважин имеют общие уровни.</translation>
    </message>
    <message>
        <source>The column that holds it.</source>
        <translation>Столбец с этими данными.</translation>
    </message>
    <message>
        <source>The column {column} does not hold categories: 2 to {most} different words or whole numbers are needed.</source>
        <translation>Столбец {column} не содержит категорий: нужно от 2 до {most} разных слов или целых чисел.</translation>
    </message>
    <message>
        <source>The connection to the cluster at {address} was lost. Start the job again.</source>
        <translation>Связь с кластером {address} потеряна. Запустите задачу заново.</translation>
    </message>
    <message>
        <source>The contact, {contact:g}, and the top, about {top:.5g}, differ in sign. Give both the same way.</source>
        <translation>У контакта ({contact:g}) и кровли (около {top:.5g}) разные знаки. Задайте их одинаково.</translation>
    </message>
    <message>
        <source>The coordinate system is {system}, as {file} says.</source>
        <translation>Система координат — {system}, как указано в {file}.</translation>
    </message>
    <message>
        <source>The cube has no value here: no well has a log at this level, or the cell is outside it.</source>
        <translation>Здесь у куба нет значения: ни в одной скважине нет кривой на этом уровне либо ячейка лежит вне куба.</translation>
    </message>
    <message>
        <source>The cube has no values along this horizon. Choose another horizon or offset.</source>
        <translation>Вдоль этого горизонта у куба нет значений. Выберите другой горизонт или смещение.</translation>
    </message>
    <message>
        <source>The cube has no values in this interval. Choose other horizons or offsets.</source>
        <translation>В этом интервале у куба нет значений. Выберите другие горизонты или смещения.</translation>
    </message>
    <message>
        <source>The cube is in time, and none of the chosen wells has checkshots to turn time into metres. Tick a well that has them, or give a velocity under More settings.</source>
        <translation>Куб задан во времени, а в выбранных скважинах нет сейсмокаротажа для перевода времени в метры. Отметьте скважину, где он есть, или задайте скорость в разделе «Дополнительно».</translation>
    </message>
    <message>
        <source>The cube is undefined in {share:.0%} of the interval, which is left out.</source>
        <translation>Куб не определён в {share:.0%} интервала; эта часть не учтена.</translation>
    </message>
    <message>
        <source>The cube never falls below this.</source>
        <translation>Значения куба не опускаются ниже.</translation>
    </message>
    <message>
        <source>The cube never rises above this.</source>
        <translation>Значения куба не поднимаются выше.</translation>
    </message>
    <message>
        <source>The cube or 2D line to fill.</source>
        <translation>Заполняемый куб или профиль 2D.</translation>
    </message>
    <message>
        <source>The cube or 2D line to follow.</source>
        <translation>Куб или профиль 2D, по которому идёт прослеживание.</translation>
    </message>
    <message>
        <source>The cube that was built does not resemble the known answer.</source>
        <translation>Построенный куб не похож на известный ответ.</translation>
    </message>
    <message>
        <source>The cube to take the attribute of.</source>
        <translation>Куб, по которому считается атрибут.</translation>
    </message>
    <message>
        <source>The cube&apos;s inputs have changed since it was built. Run it again to see the wells&apos; shares.</source>
        <translation>Исходные данные куба изменились после его построения. Пересчитайте куб, чтобы увидеть вклад скважин.</translation>
    </message>
    <message>
        <source>The curve has no value above zero, so it has no logarithm. Turn “Logarithmic” off.</source>
        <translation>У кривой нет положительных значений, и логарифм не определён. Отключите параметр «Логарифмическая шкала».</translation>
    </message>
    <message>
        <source>The curve was modelled as its logarithm, so the cube holds likeliest values, and scores are in decades.</source>
        <translation>Моделировался логарифм кривой, поэтому куб содержит наиболее вероятные значения, а оценки даны в десятичных порядках.</translation>
    </message>
    <message>
        <source>The cut-off of {value} only splits the cube&apos;s values in two. Replace it with the one from core or tests.</source>
        <translation>Отсечка {value} лишь делит значения куба на две группы. Замените её граничным значением по керну или испытаниям.</translation>
    </message>
    <message>
        <source>The data of {project} does not seem to be in {system}, by its place or its unit. Open it without a system, and say which one the data is in.</source>
        <translation>Судя по положению или единицам, данные проекта {project} заданы не в {system}. Откройте его, не указывая систему, и задайте ту, в которой даны данные.</translation>
    </message>
    <message>
        <source>The decimal mark is a comma</source>
        <translation>Десятичный знак — запятая</translation>
    </message>
    <message>
        <source>The decimal mark is a point</source>
        <translation>Десятичный знак — точка</translation>
    </message>
    <message>
        <source>The default fits range, amplitude and noise to the wells. The published method works in grid cells.</source>
        <translation>По умолчанию радиус, амплитуда и шум подбираются по скважинам. Метод из статьи работает в ячейках сетки.</translation>
    </message>
    <message>
        <source>The demo project is in {folder}.</source>
        <translation>Демонстрационный проект находится в {folder}.</translation>
    </message>
    <message>
        <source>The depths of {well} are not whole multiples of one step, which strict LAS checkers demand. They were written as they are, without resampling.</source>
        <translation>Глубины скважины {well} не кратны единому шагу, чего требуют строгие программы проверки LAS. Они записаны как есть, без передискретизации.</translation>
    </message>
    <message>
        <source>The difference is given at this map&apos;s nodes.</source>
        <translation>Разность вычисляется в узлах этой карты.</translation>
    </message>
    <message>
        <source>The difference runs from {least:.4g} to {greatest:.4g}; its mean is {mean:.4g}, and its root mean square {rms:.4g}.</source>
        <translation>Разность меняется от {least:.4g} до {greatest:.4g}; среднее {mean:.4g}, среднеквадратическое значение {rms:.4g}.</translation>
    </message>
    <message>
        <source>The direction in which values stay alike the longest, clockwise from north.</source>
        <translation>Направление наибольшей выдержанности значений, по часовой стрелке от севера.</translation>
    </message>
    <message>
        <source>The distance at which values cease to be alike, along the long axis if there is anisotropy.</source>
        <translation>Расстояние, на котором исчезает связь значений; при анизотропии — вдоль длинной оси.</translation>
    </message>
    <message>
        <source>The distance beyond which a well says almost nothing.</source>
        <translation>Расстояние, за которым скважина почти не влияет.</translation>
    </message>
    <message>
        <source>The distribution of the random numbers at the nodes. The longer the range, the less it shows.</source>
        <translation>Распределение случайных чисел в узлах. Чем больше радиус влияния, тем слабее оно заметно.</translation>
    </message>
    <message>
        <source>The dominant period must be from {least} to {most} {unit}: two samples to a whole trace.</source>
        <translation>Преобладающий период должен быть от {least} до {most} {unit}: от двух отсчётов до целой трассы.</translation>
    </message>
    <message>
        <source>The eastern nodes.</source>
        <translation>Восточные узлы.</translation>
    </message>
    <message>
        <source>The event itself</source>
        <translation>Само отражение</translation>
    </message>
    <message>
        <source>The expected volume</source>
        <translation>Ожидаемый объём</translation>
    </message>
    <message>
        <source>The extent runs from {least} to {greatest}, which leaves no room. Give the least X, greatest X, least Y and greatest Y, in that order.</source>
        <translation>Область от {least} до {greatest} пуста. Задайте по порядку наименьший X, наибольший X, наименьший Y и наибольший Y.</translation>
    </message>
    <message>
        <source>The files change what the project had. {changes}. Undo the import to keep it.</source>
        <translation>Файлы меняют данные проекта. {changes}. Чтобы оставить прежние, отмените импорт.</translation>
    </message>
    <message>
        <source>The files to which the answer goes</source>
        <translation>Файлы, к которым относится ответ</translation>
    </message>
    <message>
        <source>The first realization</source>
        <translation>Первая реализация</translation>
    </message>
    <message>
        <source>The first tries many models, and keeps the one that best predicts wells it has not seen.</source>
        <translation>Первый вариант перебирает модели и оставляет ту, что лучше прогнозирует исключённые скважины.</translation>
    </message>
    <message>
        <source>The flag of {boundary} asks to blank its inside, where many of the wells lie. The flag was ignored, and the inside kept. To blank it, add an outer polygon with the flag 0 to the file.</source>
        <translation>Флаг «{boundary}» требует забланковать внутреннюю часть, где лежит много скважин. Флаг не учтён, и она сохранена. Чтобы забланковать её, добавьте в файл внешний полигон с флагом 0.</translation>
    </message>
    <message>
        <source>The guide grid has the same value at nearly every well, so it cannot guide the map.</source>
        <translation>Опорная сетка имеет одно значение почти во всех скважинах и не может направлять карту.</translation>
    </message>
    <message>
        <source>The guide grid has values at {count} of the wells, and {least} are needed. Check that both are in the same coordinates, or map without the guide.</source>
        <translation>Скважин, где у опорной сетки есть значения: {count}, а нужно {least}. Проверьте, что системы координат совпадают, или стройте карту без опорной сетки.</translation>
    </message>
    <message>
        <source>The guide has line numbers and no X and Y. Choose a grid, or a slice along that horizon.</source>
        <translation>У опорной поверхности есть номера линий, но нет X и Y. Выберите сетку или срез по этому горизонту.</translation>
    </message>
    <message>
        <source>The header of {file} speaks of depth, but does not say that the samples are in depth. Say which they are in.</source>
        <translation>В заголовке {file} упоминается глубина, но не сказано, что отсчёты даны в глубинах. Укажите, время это или глубина.</translation>
    </message>
    <message>
        <source>The height above sea level of time or depth zero.</source>
        <translation>Высота нуля времени или глубины над уровнем моря.</translation>
    </message>
    <message>
        <source>The higher it is, the more the nearest well counts.</source>
        <translation>Чем она выше, тем сильнее влияет ближайшая скважина.</translation>
    </message>
    <message>
        <source>The horizon covers {picked:.0%} of the traces, and is doubtful on {doubtful:.0%} of those. Check it across faults, where it can slip by a cycle and still match well.</source>
        <translation>Горизонт прослежен на {picked:.0%} трасс и сомнителен на {doubtful:.0%} из них. Проверьте его у разломов: там он может перескочить на соседнюю фазу, не теряя сходства.</translation>
    </message>
    <message>
        <source>The horizon is blank in this polygon.</source>
        <translation>В этом полигоне горизонт пуст.</translation>
    </message>
    <message>
        <source>The interval is empty: its base is nowhere below its top within the cube. Check the order of the horizons, and their offsets.</source>
        <translation>Интервал пуст: в пределах куба его подошва нигде не лежит ниже кровли. Проверьте порядок горизонтов и их смещения.</translation>
    </message>
    <message>
        <source>The interval is empty: its base is nowhere below its top. Check the order of the horizons.</source>
        <translation>Интервал пуст: его подошва нигде не лежит ниже кровли. Проверьте порядок горизонтов.</translation>
    </message>
    <message>
        <source>The interval&apos;s upper horizon.</source>
        <translation>Верхний горизонт интервала.</translation>
    </message>
    <message>
        <source>The largest get a colour each, and the rest share one.</source>
        <translation>Крупнейшие получают свой цвет, остальные — один общий.</translation>
    </message>
    <message>
        <source>The largest misfit is {reached:.3g}, above the {wanted:.3g} asked for: some wells that differ are too close together for the grid. Use a smaller step, or allow a larger misfit.</source>
        <translation>Наибольшая невязка {reached:.3g} превышает заданную {wanted:.3g}: некоторые скважины с разными значениями стоят слишком близко для этой сетки. Уменьшите шаг или допустите большую невязку.</translation>
    </message>
    <message>
        <source>The least value, {least}, is above the greatest, {greatest}. Change one of them.</source>
        <translation>Наименьшее значение {least} больше наибольшего {greatest}. Измените одно из них.</translation>
    </message>
    <message>
        <source>The least value, {lowest:.4g}, is above the greatest, {highest:.4g}. The logs run from {low:.4g} to {high:.4g}.</source>
        <translation>Наименьшее значение {lowest:.4g} больше наибольшего {highest:.4g}. Значения кривых лежат от {low:.4g} до {high:.4g}.</translation>
    </message>
    <message>
        <source>The length of one seismic cycle. It sets the window of the energies and the border between the two bands.</source>
        <translation>Длина одного периода записи. Задаёт окно расчёта энергии и границу между двумя полосами частот.</translation>
    </message>
    <message>
        <source>The level of the fluid contact, with the same sign as the top. On auto, where the largest closure spills.</source>
        <translation>Уровень флюидного контакта с тем же знаком, что и у кровли. Авто: замыкающая изогипса крупнейшей ловушки.</translation>
    </message>
    <message>
        <source>The levels are pinned to the tops that two or more of these share.</source>
        <translation>Уровни закрепляются на отбивках, общих для двух и более скважин.</translation>
    </message>
    <message>
        <source>The levels should run along the reflectors. Where coherence is low, as at faults and in noise, the seismic says little: check them there, and add a horizon where they cut across the beds.</source>
        <translation>Уровни должны идти вдоль отражений. Где когерентность низка, например у разломов и в шуме, сейсмика говорит мало: проверьте уровни там и добавьте горизонт, если они секут слои.</translation>
    </message>
    <message>
        <source>The log to average.</source>
        <translation>Осредняемая кривая.</translation>
    </message>
    <message>
        <source>The log to spread between the wells.</source>
        <translation>Кривая, распространяемая между скважинами.</translation>
    </message>
    <message>
        <source>The logs of these wells give a longitude and latitude: {wells}. To place the wells by them, import the logs with their coordinate system, such as EPSG:4326.</source>
        <translation>В каротаже этих скважин указаны широта и долгота: {wells}. Чтобы разместить скважины по ним, импортируйте каротаж, указав его систему координат, например EPSG:4326.</translation>
    </message>
    <message>
        <source>The lower marker.</source>
        <translation>Нижняя отбивка.</translation>
    </message>
    <message>
        <source>The map cannot honour wells whose values are beyond its bounds: {wells}.</source>
        <translation>Карта не может пройти через скважины, значения в которых выходят за её пределы: {wells}.</translation>
    </message>
    <message>
        <source>The map is a weighted mean of the best models, {count} in all. The largest share, {share:.0%}: {method}.</source>
        <translation>Карта — взвешенное среднее лучших моделей, всего их {count}. Наибольшая доля, {share:.0%}: {method}.</translation>
    </message>
    <message>
        <source>The map is blank inside {boundary}, as its blanking flag asks. To keep the inside, change that under “Units and domain”, or set the flag in the file to 0.</source>
        <translation>Карта забланкована внутри «{boundary}», как требует флаг бланкования. Чтобы оставить внутреннюю часть, измените это в «Единицы и область» или поставьте в файле флаг 0.</translation>
    </message>
    <message>
        <source>The map is blank outside this polygon.</source>
        <translation>Вне этого полигона карта бланкуется.</translation>
    </message>
    <message>
        <source>The map never goes above it.</source>
        <translation>Карта не поднимается выше.</translation>
    </message>
    <message>
        <source>The map never goes below it: 0 for a thickness.</source>
        <translation>Карта не опускается ниже; для толщины это 0.</translation>
    </message>
    <message>
        <source>The map passes {limit:g}, and no well does. Bound its greatest value to stop that.</source>
        <translation>Карта превышает {limit:g}, а скважины — нет. Чтобы этого избежать, задайте наибольшее значение.</translation>
    </message>
    <message>
        <source>The map shows no error zones. Turn them on in the Map tab, or lower the threshold.</source>
        <translation>На карте нет зон ошибок. Включите их на вкладке «Карта» или снизьте порог.</translation>
    </message>
    <message>
        <source>The map that is taken away from it.</source>
        <translation>Карта, которая из неё вычитается.</translation>
    </message>
    <message>
        <source>The marker, or the upper one of two.</source>
        <translation>Отбивка или верхняя из двух.</translation>
    </message>
    <message>
        <source>The model is fitted to near wells, which matter most, so it may miss the far points. Drag the handles to change the ranges, the sill, the nugget and the azimuth.</source>
        <translation>Модель подобрана по близким скважинам, которые важнее всего, поэтому может расходиться с дальними точками. Тяните маркеры, чтобы изменить радиусы, порог, эффект самородка и азимут.</translation>
    </message>
    <message>
        <source>The multiplier</source>
        <translation>По множителю</translation>
    </message>
    <message>
        <source>The noise is an error of measurement</source>
        <translation>Шум — погрешность измерения</translation>
    </message>
    <message>
        <source>The northern nodes.</source>
        <translation>Северные узлы.</translation>
    </message>
    <message>
        <source>The numbers stay. Data that was converted on import is converted again.</source>
        <translation>Числа не меняются. Данные, пересчитанные при импорте, пересчитываются заново.</translation>
    </message>
    <message>
        <source>The options then settle only what a file does not itself state.</source>
        <translation>Тогда параметры задают только то, что не указано в самом файле.</translation>
    </message>
    <message>
        <source>The paper&apos;s rule: drop such wells and solve again, instead of solving exactly.</source>
        <translation>Правило из статьи: вместо точного решения исключать такие скважины и решать систему заново.</translation>
    </message>
    <message>
        <source>The paper&apos;s two other forms of the unknown weight, and what they are made from.</source>
        <translation>Две другие оценки веса неизвестной составляющей из статьи и величины, из которых они получены.</translation>
    </message>
    <message>
        <source>The path never reaches the depth of these tops, which were left out: {wells}.</source>
        <translation>Траектория не доходит до глубины этих отбивок, и они пропущены: {wells}.</translation>
    </message>
    <message>
        <source>The path of {well} was imported as coordinates. Import a corrected path.</source>
        <translation>Траектория скважины {well} импортирована в виде координат. Импортируйте исправленную траекторию.</translation>
    </message>
    <message>
        <source>The pins at {upper:.1f} and {lower:.1f} m cross: time must grow with depth. Move or remove one.</source>
        <translation>Закреплённые точки на {upper:.1f} и {lower:.1f} м пересекаются: время должно расти с глубиной. Передвиньте или удалите одну из них.</translation>
    </message>
    <message>
        <source>The planned wells are added. “Predict logs along wells” shows what they should find.</source>
        <translation>Проектные скважины добавлены. Команда «Рассчитать прогнозные кривые в скважинах» покажет ожидаемый разрез.</translation>
    </message>
    <message>
        <source>The points have no column {column}. They have: {columns}.</source>
        <translation>У точек нет столбца {column}. Есть: {columns}.</translation>
    </message>
    <message>
        <source>The points of {file} are not the nodes of a grid. Import them as points, and map them.</source>
        <translation>Точки в {file} не являются узлами сетки. Импортируйте их как точки и постройте по ним карту.</translation>
    </message>
    <message>
        <source>The polarity is normal: a harder bed begins with a peak. The wavelet&apos;s phase is {phase:.0f}°.</source>
        <translation>Полярность прямая: кровле более жёсткого пласта отвечает максимум. Фаза импульса {phase:.0f}°.</translation>
    </message>
    <message>
        <source>The polarity is reversed: a harder bed begins with a trough. The wavelet&apos;s phase is {phase:.0f}°.</source>
        <translation>Полярность обратная: кровле более жёсткого пласта отвечает минимум. Фаза импульса {phase:.0f}°.</translation>
    </message>
    <message>
        <source>The polarity is unknown, since no log says which beds are the harder.</source>
        <translation>Полярность неизвестна: по имеющемуся каротажу нельзя судить, какие пласты акустически жёстче.</translation>
    </message>
    <message>
        <source>The polygon lies outside the map. Check that both are in the same coordinates.</source>
        <translation>Полигон лежит вне карты. Проверьте, что системы координат совпадают.</translation>
    </message>
    <message>
        <source>The predictions of blind wells hardly follow their logs: the correlation is {correlation:.2f}. Away from the wells, trust the cube no more than the logs&apos; mean.</source>
        <translation>Прогноз в контрольных скважинах почти не повторяет их кривые: корреляция равна {correlation:.2f}. Вдали от скважин доверяйте кубу не больше, чем среднему по кривым.</translation>
    </message>
    <message>
        <source>The project is in {frame}.</source>
        <translation>Система координат проекта: {frame}.</translation>
    </message>
    <message>
        <source>The project&apos;s X and Y are already in it</source>
        <translation>X и Y проекта уже заданы в ней</translation>
    </message>
    <message>
        <source>The project&apos;s coordinate system and map unit</source>
        <translation>Система координат проекта и единицы X и Y</translation>
    </message>
    <message>
        <source>The project&apos;s coordinate system has X and Y in {unit}. Leave their unit to the project.</source>
        <translation>Единица X и Y в системе координат проекта — {unit}. Оставьте её как в проекте.</translation>
    </message>
    <message>
        <source>The project&apos;s system is unknown; X and Y are in {unit}.</source>
        <translation>Система координат проекта неизвестна; единицы X и Y — {unit}.</translation>
    </message>
    <message>
        <source>The property cube did not use these wells: {wells}. Untick them.</source>
        <translation>В кубе свойства эти скважины не использовались: {wells}. Снимите с них отметки.</translation>
    </message>
    <message>
        <source>The property or seismic to read along the wells.</source>
        <translation>Куб свойства или сейсмика, значения которых снимаются вдоль скважин.</translation>
    </message>
    <message>
        <source>The property or seismic to slice.</source>
        <translation>Куб свойства или сейсмика для среза.</translation>
    </message>
    <message>
        <source>The property to work from.</source>
        <translation>Исходный куб свойства.</translation>
    </message>
    <message>
        <source>The same amplitude everywhere</source>
        <translation>Одна амплитуда на всей площади</translation>
    </message>
    <message>
        <source>The same seed gives the same realizations, whatever their number.</source>
        <translation>Одно и то же число даёт те же реализации, сколько бы их ни было.</translation>
    </message>
    <message>
        <source>The section is not flattened: {horizon} is not picked along it.</source>
        <translation>Разрез не выровнен: горизонт {horizon} вдоль него не прослежен.</translation>
    </message>
    <message>
        <source>The section misses the data. Draw it elsewhere on the map.</source>
        <translation>Разрез не пересекает данные. Проведите его в другом месте карты.</translation>
    </message>
    <message>
        <source>The seismic at these wells is a mixture of that at others, so it cannot tell them apart; their logs are still used: {wells}.</source>
        <translation>Трассы в этих скважинах линейно зависят от трасс в других, поэтому по сейсмике они неразличимы; их кривые всё же использованы: {wells}.</translation>
    </message>
    <message>
        <source>The seismic did not help with these settings: blind wells are predicted to within {error} (RMSE), and by plain kriging to within {plain}.</source>
        <translation>При этих параметрах сейсмика не помогла: СКО прогноза на контрольных скважинах — {error}, а у обычного кригинга — {plain}.</translation>
    </message>
    <message>
        <source>The seismic did not help, so the cube falls back on plain kriging between the wells; it predicts blind wells to within {error} (RMSE).</source>
        <translation>Сейсмика не помогла, поэтому куб построен обычным кригингом между скважинами; СКО прогноза на контрольных скважинах — {error}.</translation>
    </message>
    <message>
        <source>The seismic does not reach {level}. Choose another.</source>
        <translation>В сейсмике нет поверхности {level}. Выберите другой уровень.</translation>
    </message>
    <message>
        <source>The seismic gave nothing: no log matches it better than chance, so the wells stay at their checkshots and tops. Check the wells&apos; positions and the datum.</source>
        <translation>Сейсмика ничего не дала: сходство каротажа с ней не выше случайного, и привязка остаётся по сейсмокаротажу и отбивкам. Проверьте положение скважин и уровень приведения.</translation>
    </message>
    <message>
        <source>The seismic helps: blind wells are predicted to within {error} (RMSE), {gain:.0%} better than by plain kriging.</source>
        <translation>Сейсмика помогает: СКО прогноза на контрольных скважинах — {error}, на {gain:.0%} меньше, чем у обычного кригинга.</translation>
    </message>
    <message>
        <source>The seismic is in time, and no well has checkshots to turn its depths into time. Give checkshots for at least one well; if the seismic is in depth, set its domain to depth.</source>
        <translation>Сейсмика задана во времени, но ни в одной скважине нет сейсмокаротажа для перевода глубин во время. Задайте его хотя бы для одной скважины; если сейсмика глубинная, укажите для неё глубинную область.</translation>
    </message>
    <message>
        <source>The seismic says nothing of these wells, which rest on checkshots, tops and the other wells: {wells}.</source>
        <translation>Для этих скважин сейсмика ничего не даёт; они привязаны по сейсмокаротажу, отбивкам и другим скважинам: {wells}.</translation>
    </message>
    <message>
        <source>The seismic trace along each well</source>
        <translation>Сейсмическая трасса вдоль каждой скважины</translation>
    </message>
    <message>
        <source>The sets are compared along it.</source>
        <translation>Наборы сравниваются вдоль него.</translation>
    </message>
    <message>
        <source>The setting {name} is given twice. Part the entries of a list by commas.</source>
        <translation>Параметр {name} задан дважды. Элементы списка разделяйте запятыми.</translation>
    </message>
    <message>
        <source>The setting {name} starts with a bracket, but is not a list in JSON.</source>
        <translation>Параметр {name} начинается со скобки, но не является списком JSON.</translation>
    </message>
    <message>
        <source>The share by which a tie may change a sonic&apos;s interval velocity.</source>
        <translation>На какую долю привязка может изменить интервальную скорость по акустическому каротажу.</translation>
    </message>
    <message>
        <source>The share of a log that is noise, or too local to carry between wells. Logs are still honoured.</source>
        <translation>Доля шума и локальной изменчивости кривой, которую нельзя переносить между скважинами. В самих скважинах кривые сохраняются.</translation>
    </message>
    <message>
        <source>The sheet of a workbook to read.</source>
        <translation>Лист книги, который нужно прочитать.</translation>
    </message>
    <message>
        <source>The short range over the long one; 1 for none.</source>
        <translation>Отношение малого радиуса к большому; 1 — без анизотропии.</translation>
    </message>
    <message>
        <source>The slice follows it.</source>
        <translation>Срез проходит вдоль него.</translation>
    </message>
    <message>
        <source>The southern nodes.</source>
        <translation>Южные узлы.</translation>
    </message>
    <message>
        <source>The spline is fitted to the wells&apos; departures from the trend.</source>
        <translation>Сплайн строится по отклонениям скважин от тренда.</translation>
    </message>
    <message>
        <source>The standard deviation of the kernel, for a kernel map or trend. The wider, the smoother.</source>
        <translation>Стандартное отклонение ядра для ядерной карты или тренда. Чем шире, тем глаже.</translation>
    </message>
    <message>
        <source>The standard deviation of the surface about its trend, far from any well.</source>
        <translation>Стандартное отклонение поверхности от тренда вдали от скважин.</translation>
    </message>
    <message>
        <source>The standard deviation of what differs between wells however close they are.</source>
        <translation>Стандартное отклонение различий между сколь угодно близкими скважинами.</translation>
    </message>
    <message>
        <source>The stored data of {item} is damaged or missing ({path}). Import or compute it again; the rest of the project is not affected.</source>
        <translation>Сохранённые данные объекта «{item}» повреждены или отсутствуют ({path}). Импортируйте или рассчитайте его заново; остальной проект не затронут.</translation>
    </message>
    <message>
        <source>The table has {rows:,} rows, and a workbook holds {limit:,}. Export it as CSV.</source>
        <translation>Строк в таблице {rows:,}, а книга Excel вмещает {limit:,}. Экспортируйте её в CSV.</translation>
    </message>
    <message>
        <source>The ticked cube&apos;s values along each well</source>
        <translation>Значения отмеченного куба вдоль каждой скважины</translation>
    </message>
    <message>
        <source>The top and the base are nowhere both defined. Check that they cover the same area.</source>
        <translation>Кровля и подошва нигде не определены одновременно. Проверьте, что они покрывают одну площадь.</translation>
    </message>
    <message>
        <source>The top on each horizon</source>
        <translation>Отбивка для каждого горизонта</translation>
    </message>
    <message>
        <source>The top or the base is blank over {share:.0%} of the area; no rock is counted there.</source>
        <translation>Кровля или подошва не определена на {share:.0%} площади; породы там не учтены.</translation>
    </message>
    <message>
        <source>The trend map has no value at any well. Check that both are in the same coordinates.</source>
        <translation>У карты тренда нет значений ни в одной скважине. Проверьте, что системы координат совпадают.</translation>
    </message>
    <message>
        <source>The two maps have no place in common. Check that they are in the same coordinates.</source>
        <translation>У двух карт нет общей области. Проверьте, что системы координат совпадают.</translation>
    </message>
    <message>
        <source>The unit of depths and elevations.</source>
        <translation>Единица глубин и альтитуд.</translation>
    </message>
    <message>
        <source>The unit of the map coordinates.</source>
        <translation>Единица координат на карте.</translation>
    </message>
    <message>
        <source>The unit of the sample interval in a depth cube.</source>
        <translation>Единица шага дискретизации глубинного куба.</translation>
    </message>
    <message>
        <source>The unit of the times.</source>
        <translation>Единица измерения времён.</translation>
    </message>
    <message>
        <source>The value to map.</source>
        <translation>Картируемая величина.</translation>
    </message>
    <message>
        <source>The values are</source>
        <translation>Значения — это</translation>
    </message>
    <message>
        <source>The values of these logs do not fit their stated unit, and are read in another: {wells}.</source>
        <translation>Значения этих кривых не соответствуют указанной единице и прочитаны в другой: {wells}.</translation>
    </message>
    <message>
        <source>The values show no spatial structure: near wells are no more alike than far ones.</source>
        <translation>У значений нет пространственной структуры: близкие скважины похожи не больше, чем далёкие.</translation>
    </message>
    <message>
        <source>The values show no spatial structure: near wells are no more alike than far ones. Between the wells, the map says little more than their mean.</source>
        <translation>У значений нет пространственной структуры: близкие скважины похожи не больше, чем далёкие. Между скважинами карта говорит немногим больше, чем их среднее.</translation>
    </message>
    <message>
        <source>The variance</source>
        <translation>По дисперсии</translation>
    </message>
    <message>
        <source>The variance that differs between wells however close they are, in the value&apos;s unit squared.</source>
        <translation>Дисперсия различий между сколь угодно близкими скважинами, в квадратах единиц значения.</translation>
    </message>
    <message>
        <source>The wavelet&apos;s phase is {phase:.0f}°: events mark the beds themselves, not their boundaries.</source>
        <translation>Фаза импульса {phase:.0f}°: экстремумы отвечают самим пластам, а не их границам.</translation>
    </message>
    <message>
        <source>The weight of the stabiliser over that of the noise, in grid cells: 1, 2, 5 or 10 as published.</source>
        <translation>Отношение веса стабилизатора к весу шума в ячейках сетки: в статье 1, 2, 5 или 10.</translation>
    </message>
    <message>
        <source>The well of a file that has no column of names.</source>
        <translation>Скважина для файла без столбца имён.</translation>
    </message>
    <message>
        <source>The well that each of these written names means.</source>
        <translation>Какую скважину означает каждое из этих написаний.</translation>
    </message>
    <message>
        <source>The wells are shifted. Press F5 to update what was made from them.</source>
        <translation>Скважины сдвинуты. Нажмите F5, чтобы пересчитать полученные по ним результаты.</translation>
    </message>
    <message>
        <source>The wells are still being tied. Try again in a moment.</source>
        <translation>Привязка скважин ещё идёт. Повторите чуть позже.</translation>
    </message>
    <message>
        <source>The wells are tied to it.</source>
        <translation>К ней привязываются скважины.</translation>
    </message>
    <message>
        <source>The wells do not vary about the trend, so all realizations are alike.</source>
        <translation>Скважины не отклоняются от тренда, поэтому все реализации одинаковы.</translation>
    </message>
    <message>
        <source>The wells lie along one line (they are collinear), so the map away from that line is a guess.</source>
        <translation>Скважины лежат на одной прямой, поэтому в стороне от неё карта — лишь предположение.</translation>
    </message>
    <message>
        <source>The wells of this set.</source>
        <translation>Скважины этого набора.</translation>
    </message>
    <message>
        <source>The wells show no significant anisotropy.</source>
        <translation>Значимой анизотропии по скважинам не выявлено.</translation>
    </message>
    <message>
        <source>The wells to use.</source>
        <translation>Используемые скважины.</translation>
    </message>
    <message>
        <source>The wells&apos; correlation with the guide grid is {value:.2f}.</source>
        <translation>Корреляция скважин с опорной сеткой равна {value:.2f}.</translation>
    </message>
    <message>
        <source>The wells&apos; own law in</source>
        <translation>Закон по скважинам в</translation>
    </message>
    <message>
        <source>The wells&apos; points should lie near the lines. A trend map or stiff spline is taken off both.</source>
        <translation>Точки по скважинам должны лежать вблизи линий. Карта тренда или жёсткий сплайн вычтены из тех и других.</translation>
    </message>
    <message>
        <source>The western nodes.</source>
        <translation>Западные узлы.</translation>
    </message>
    <message>
        <source>The window is shorter than one sample, which is {step} {unit}. Give its full length in that unit.</source>
        <translation>Окно короче одного отсчёта, равного {step} {unit}. Задайте полную длину окна в этих единицах.</translation>
    </message>
    <message>
        <source>The window opens again in the new language.</source>
        <translation>Окно откроется заново на выбранном языке.</translation>
    </message>
    <message>
        <source>The zones past {threshold} cover {share:.1%} of the map. Number of zones: {count}.</source>
        <translation>Зоны за порогом {threshold} занимают {share:.1%} карты. Число зон: {count}.</translation>
    </message>
    <message>
        <source>The zones&apos; volume is smoothed, and leaves out small patches.</source>
        <translation>Тело зон сглажено; мелкие участки не показаны.</translation>
    </message>
    <message>
        <source>Their checkshots turn time into metres.</source>
        <translation>По их сейсмокаротажу время переводится в метры.</translation>
    </message>
    <message>
        <source>Their values are not used.</source>
        <translation>Их значения не используются.</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Тема</translation>
    </message>
    <message>
        <source>There are more wells than samples in the window, so μ and σ² all but vanish and the forms made from them mean nothing. Set the window of the unknown weight (--unknown-window) to {length:.4g} {unit} or more.</source>
        <translation>Скважин больше, чем отсчётов в окне, поэтому μ и σ² почти обращаются в ноль, а оценки по ним теряют смысл. Задайте окно для веса неизвестной (--unknown-window) не короче {length:.4g} {unit}.</translation>
    </message>
    <message>
        <source>There is no encoding called {encoding}. Try utf-8, utf-16, cp1251, cp866 or cp1252.</source>
        <translation>Кодировки {encoding} не существует. Попробуйте utf-8, utf-16, cp1251, cp866 или cp1252.</translation>
    </message>
    <message>
        <source>There is no item {name} to use here. There are: {names}.</source>
        <translation>Подходящего объекта {name} нет. Есть: {names}.</translation>
    </message>
    <message>
        <source>There is no live trace in the area.</source>
        <translation>В этой области нет живых трасс.</translation>
    </message>
    <message>
        <source>There is no recipe {kind}. Choose among: {kinds}.</source>
        <translation>Расчёта {kind} не существует. Выберите из: {kinds}.</translation>
    </message>
    <message>
        <source>There is no result to report on yet. Build a cube, a map or realizations first.</source>
        <translation>Результатов для отчёта пока нет. Сначала постройте куб, карту или реализации.</translation>
    </message>
    <message>
        <source>There is no screen to open the window on. Use a desktop, xvfb-run, or --no-window.</source>
        <translation>Нет экрана, на котором можно открыть окно. Используйте рабочий стол, xvfb-run или --no-window.</translation>
    </message>
    <message>
        <source>There is no seismic there. Click an event.</source>
        <translation>Здесь нет сейсмики. Щёлкните по отражению.</translation>
    </message>
    <message>
        <source>There is no setting {name}. Choose among: {names}.</source>
        <translation>Параметра {name} не существует. Выберите из: {names}.</translation>
    </message>
    <message>
        <source>There is nothing to import yet. Tick a file, or settle what is wrong with it.</source>
        <translation>Импортировать пока нечего. Отметьте файл или устраните замечания к нему.</translation>
    </message>
    <message>
        <source>There is nothing to save. Tick something in the project first.</source>
        <translation>Сохранять нечего. Сначала отметьте что-нибудь в проекте.</translation>
    </message>
    <message>
        <source>There is nothing to save. {reason}</source>
        <translation>Сохранять нечего. {reason}</translation>
    </message>
    <message>
        <source>These are used in place of the numbers above.</source>
        <translation>Используются вместо чисел выше.</translation>
    </message>
    <message>
        <source>These logs read higher or lower than the rest throughout; check their calibration and unit: {wells}.</source>
        <translation>Эти кривые по всему интервалу завышены или занижены относительно остальных; проверьте их калибровку и единицы: {wells}.</translation>
    </message>
    <message>
        <source>These points have line numbers and no X and Y. Import them with coordinates to map them.</source>
        <translation>У этих точек есть номера линий, но нет X и Y. Для построения карты импортируйте их с координатами.</translation>
    </message>
    <message>
        <source>These settle only what a file does not itself state.</source>
        <translation>Эти параметры задают только то, что не указано в самом файле.</translation>
    </message>
    <message>
        <source>These wells do not pass through the cube: {wells}.</source>
        <translation>Эти скважины не проходят через куб: {wells}.</translation>
    </message>
    <message>
        <source>These wells stand in one place. Select wells that are apart.</source>
        <translation>Эти скважины стоят в одной точке. Выделите скважины, удалённые друг от друга.</translation>
    </message>
    <message>
        <source>They share one wavelet, so more wells tie better.</source>
        <translation>Импульс у них общий, поэтому чем больше скважин, тем лучше привязка.</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Толщина</translation>
    </message>
    <message>
        <source>Thickness between two tops</source>
        <translation>Толщина между двумя отбивками</translation>
    </message>
    <message>
        <source>Thickness {top} – {base}</source>
        <translation>Толщина {top} – {base}</translation>
    </message>
    <message>
        <source>This cube</source>
        <translation>Этот куб</translation>
    </message>
    <message>
        <source>This is a fault in Interwell, not in your data, and nothing was lost: {fault}. The details are in {path}.</source>
        <translation>Это сбой Interwell, а не ошибка в ваших данных; ничего не потеряно: {fault}. Подробности — в {path}.</translation>
    </message>
    <message>
        <source>This map: their weighted mean</source>
        <translation>Эта карта: их взвешенное среднее</translation>
    </message>
    <message>
        <source>This ranks what a vertical well would teach about the seismic, not the chance of finding oil. The map is a quick estimate; the table&apos;s figures come from solving again with the well added.</source>
        <translation>Оценивается, сколько нового о сейсмике даст вертикальная скважина, а не вероятность найти нефть. Карта — быстрая оценка; числа в таблице получены повторным решением с добавленной скважиной.</translation>
    </message>
    <message>
        <source>This result holds one shift a well, and no curves. Tie the wells again to see the panel.</source>
        <translation>В этом результате для скважины хранится только сдвиг, без кривой время–глубина. Чтобы увидеть планшет, привяжите скважины заново.</translation>
    </message>
    <message>
        <source>This version of Interwell cannot make results of the kind {kind}.</source>
        <translation>Эта версия Interwell не умеет строить результаты вида {kind}.</translation>
    </message>
    <message>
        <source>Those without the curve are passed over.</source>
        <translation>Скважины без этой кривой пропускаются.</translation>
    </message>
    <message>
        <source>Three corners of a cube, or both ends of a line, in place of the headers&apos; X and Y.</source>
        <translation>Три угла куба или оба конца профиля вместо X и Y из заголовков.</translation>
    </message>
    <message>
        <source>Three ways to turn the kriging system into the share that no well represents.</source>
        <translation>Три способа получить из системы кригинга долю, не представленную ни одной скважиной.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Порог</translation>
    </message>
    <message>
        <source>Through wells</source>
        <translation>Через скважины</translation>
    </message>
    <message>
        <source>Tick a 3D property cube first.</source>
        <translation>Сначала отметьте трёхмерный куб свойства.</translation>
    </message>
    <message>
        <source>Tick a cube, a surface or wells in the project to see them in 3D.</source>
        <translation>Отметьте в проекте куб, поверхность или скважины, чтобы увидеть их в 3D.</translation>
    </message>
    <message>
        <source>Tick a property cube and turn error zones on first.</source>
        <translation>Сначала отметьте куб свойства и включите зоны ошибок.</translation>
    </message>
    <message>
        <source>Tick at least one well in each of your sets, or remove the empty one.</source>
        <translation>Отметьте хотя бы одну скважину в каждом своём наборе или уберите пустой.</translation>
    </message>
    <message>
        <source>Tick seismic, a cube or a grid in the project to see a section through it.</source>
        <translation>Отметьте в проекте сейсмику, куб или сетку, чтобы увидеть разрез.</translation>
    </message>
    <message>
        <source>Tick wells in the project to see their logs side by side.</source>
        <translation>Отметьте в проекте скважины, чтобы увидеть схему корреляции.</translation>
    </message>
    <message>
        <source>Tie</source>
        <translation>Привязка</translation>
    </message>
    <message>
        <source>Tie again</source>
        <translation>Привязать заново</translation>
    </message>
    <message>
        <source>Tie shift</source>
        <translation>Сдвиг привязки</translation>
    </message>
    <message>
        <source>Tie ± 2 errors</source>
        <translation>Привязка ± 2σ</translation>
    </message>
    <message>
        <source>Ties</source>
        <translation>Привязка</translation>
    </message>
    <message>
        <source>Ties as it is</source>
        <translation>Привязана верно</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Время</translation>
    </message>
    <message>
        <source>Time became metres through the wells&apos; interval velocities, {velocity:,.0f} m/s on average. Wells with checkshots: {count}.</source>
        <translation>Время переведено в метры по интервальным скоростям в скважинах, в среднем {velocity:,.0f} м/с. Скважин с сейсмокаротажем: {count}.</translation>
    </message>
    <message>
        <source>Time slice</source>
        <translation>Временной срез</translation>
    </message>
    <message>
        <source>Time unit</source>
        <translation>Единица времени</translation>
    </message>
    <message>
        <source>Time, {unit}</source>
        <translation>Время, {unit}</translation>
    </message>
    <message>
        <source>Time–depth curve of this well…</source>
        <translation>Кривая время–глубина этой скважины…</translation>
    </message>
    <message>
        <source>Time–depth curves of all wells…</source>
        <translation>Кривые время–глубина всех скважин…</translation>
    </message>
    <message>
        <source>To</source>
        <translation>До</translation>
    </message>
    <message>
        <source>To break a map at the faults, choose them under “Faults” in its settings.</source>
        <translation>Чтобы карта учитывала разломы, выберите их в её параметре «Разломы».</translation>
    </message>
    <message>
        <source>To cut a map to the polygon, choose it under “Boundary” in its settings.</source>
        <translation>Чтобы обрезать карту по полигону, выберите его в её параметре «Граница».</translation>
    </message>
    <message>
        <source>To depth</source>
        <translation>До глубины</translation>
    </message>
    <message>
        <source>To import — {counts}.</source>
        <translation>К импорту — {counts}.</translation>
    </message>
    <message>
        <source>To import — {counts}. Files that will be left out unless settled: {count:,}.</source>
        <translation>К импорту — {counts}. Файлов, которые без уточнения будут пропущены: {count:,}.</translation>
    </message>
    <message>
        <source>To set that bound, add {flag}.</source>
        <translation>Чтобы задать это ограничение, добавьте {flag}.</translation>
    </message>
    <message>
        <source>Tool bar</source>
        <translation>Панель инструментов</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Кровля</translation>
    </message>
    <message>
        <source>Top name</source>
        <translation>Имя отбивки</translation>
    </message>
    <message>
        <source>Top offset</source>
        <translation>Смещение кровли</translation>
    </message>
    <message>
        <source>Top {top} cannot be paired with {horizon}. Choose a top that the wells have, and one of the chosen horizons.</source>
        <translation>Отбивку {top} нельзя сопоставить с {horizon}. Укажите отбивку, которая есть в скважинах, и один из выбранных горизонтов.</translation>
    </message>
    <message>
        <source>Top {top} misses its horizon by {miss:+.1f} {unit} more than in the other wells, and is weighed down. Check both picks.</source>
        <translation>Невязка отбивки {top} с горизонтом отличается от других скважин на {miss:+.1f} {unit}; её вес снижен. Проверьте отбивку и корреляцию горизонта.</translation>
    </message>
    <message>
        <source>Tops</source>
        <translation>Отбивки</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Трасса</translation>
    </message>
    <message>
        <source>Trace headers, by byte</source>
        <translation>Заголовки трасс по байтам</translation>
    </message>
    <message>
        <source>Trace {number}</source>
        <translation>Трасса {number}</translation>
    </message>
    <message>
        <source>Traces</source>
        <translation>Трассы</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Проследить</translation>
    </message>
    <message>
        <source>Track a horizon</source>
        <translation>Проследить горизонт</translation>
    </message>
    <message>
        <source>Track a horizon from clicks on an event</source>
        <translation>Проследить горизонт по щелчкам на отражении</translation>
    </message>
    <message>
        <source>Tracked top</source>
        <translation>Прослеженная кровля</translation>
    </message>
    <message>
        <source>Tracking the horizon</source>
        <translation>Прослеживание горизонта</translation>
    </message>
    <message>
        <source>Travel time</source>
        <translation>Время пробега</translation>
    </message>
    <message>
        <source>Treat as missing</source>
        <translation>Считать пропусками</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Тренд</translation>
    </message>
    <message>
        <source>Trend map</source>
        <translation>Карта тренда</translation>
    </message>
    <message>
        <source>Trough</source>
        <translation>Минимум</translation>
    </message>
    <message>
        <source>Trying every place</source>
        <translation>Перебор точек</translation>
    </message>
    <message>
        <source>Tuning on the first realization</source>
        <translation>Настройка по первой реализации</translation>
    </message>
    <message>
        <source>Two cubes of {count:,} cells</source>
        <translation>Два куба, ячеек в каждом: {count:,}</translation>
    </message>
    <message>
        <source>Two or more spaces</source>
        <translation>Два пробела и более</translation>
    </message>
    <message>
        <source>Two-way</source>
        <translation>Двойное</translation>
    </message>
    <message>
        <source>Two-way ({speed:,.0f} m/s)</source>
        <translation>Двойное ({speed:,.0f} м/с)</translation>
    </message>
    <message>
        <source>Two-way time</source>
        <translation>Двойное время</translation>
    </message>
    <message>
        <source>Two-way time, ms</source>
        <translation>Двойное время, мс</translation>
    </message>
    <message>
        <source>Two-way times</source>
        <translation>Двойные времена</translation>
    </message>
    <message>
        <source>Two-way times, written as negative</source>
        <translation>Двойные времена со знаком минус</translation>
    </message>
    <message>
        <source>Tying the wells</source>
        <translation>Привязка скважин</translation>
    </message>
    <message>
        <source>Uncertainty of the contact</source>
        <translation>Неопределённость контакта</translation>
    </message>
    <message>
        <source>Undeclared nulls</source>
        <translation>Необъявленные пропуски</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Отменить</translation>
    </message>
    <message>
        <source>Undo: {step}</source>
        <translation>Отменить: {step}</translation>
    </message>
    <message>
        <source>Undone: {step}</source>
        <translation>Отменено: {step}</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Равномерный</translation>
    </message>
    <message>
        <source>Uniform noise in</source>
        <translation>Равномерный шум в</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Единица</translation>
    </message>
    <message>
        <source>Unit of X and Y</source>
        <translation>Единица X и Y</translation>
    </message>
    <message>
        <source>Units and domain: {item}</source>
        <translation>Единицы и область: {item}</translation>
    </message>
    <message>
        <source>Units and domain…</source>
        <translation>Единицы и область…</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Неизвестная</translation>
    </message>
    <message>
        <source>Unknown polarity</source>
        <translation>Полярность неизвестна</translation>
    </message>
    <message>
        <source>Unknown weight</source>
        <translation>Вес неизвестной</translation>
    </message>
    <message>
        <source>Unknown weight above 0.5</source>
        <translation>Вес неизвестной выше 0.5</translation>
    </message>
    <message>
        <source>Unknown weight above {threshold:.3g}</source>
        <translation>Вес неизвестной выше {threshold:.3g}</translation>
    </message>
    <message>
        <source>Unknown weight after</source>
        <translation>Вес неизвестной после</translation>
    </message>
    <message>
        <source>Unknown weight from</source>
        <translation>Оценка веса неизвестной</translation>
    </message>
    <message>
        <source>Unknown weight from μ</source>
        <translation>Вес неизвестной по μ</translation>
    </message>
    <message>
        <source>Unknown weight from σ² and μ</source>
        <translation>Вес неизвестной по σ² и μ</translation>
    </message>
    <message>
        <source>Unpack it, and import the folder.</source>
        <translation>Распакуйте его и импортируйте папку.</translation>
    </message>
    <message>
        <source>Unsigned integer, 1 byte</source>
        <translation>Целое без знака, 1 байт</translation>
    </message>
    <message>
        <source>Unsigned integer, 2 bytes</source>
        <translation>Целое без знака, 2 байта</translation>
    </message>
    <message>
        <source>Unsigned integer, 4 bytes</source>
        <translation>Целое без знака, 4 байта</translation>
    </message>
    <message>
        <source>Unsigned integer, 8 bytes</source>
        <translation>Целое без знака, 8 байт</translation>
    </message>
    <message>
        <source>Update results</source>
        <translation>Пересчёт результатов</translation>
    </message>
    <message>
        <source>Update what is out of date</source>
        <translation>Пересчитать устаревшее</translation>
    </message>
    <message>
        <source>Upward</source>
        <translation>Вверх</translation>
    </message>
    <message>
        <source>Upward, as elevations</source>
        <translation>Вверх, как отметки</translation>
    </message>
    <message>
        <source>Use as a horizon</source>
        <translation>Использовать как горизонт</translation>
    </message>
    <message>
        <source>Use as a plain grid</source>
        <translation>Использовать как обычную сетку</translation>
    </message>
    <message>
        <source>Use as a property cube</source>
        <translation>Использовать как куб свойства</translation>
    </message>
    <message>
        <source>Use as plain points</source>
        <translation>Использовать как обычные точки</translation>
    </message>
    <message>
        <source>Use as seismic</source>
        <translation>Использовать как сейсмику</translation>
    </message>
    <message>
        <source>Use one of: {flags}.</source>
        <translation>Укажите одно из: {flags}.</translation>
    </message>
    <message>
        <source>Use the ellipses that the kernel search finds, without refining or shrinking them.</source>
        <translation>Брать эллипсы, найденные методом ядерных функций, без уточнения и ослабления.</translation>
    </message>
    <message>
        <source>Use the wells within this distance instead of the nearest ones.</source>
        <translation>Брать скважины в пределах этого расстояния вместо ближайших.</translation>
    </message>
    <message>
        <source>Use {flags}.</source>
        <translation>Укажите {flags}.</translation>
    </message>
    <message>
        <source>Usual values</source>
        <translation>Типичные значения</translation>
    </message>
    <message>
        <source>Usually the unknown weight or the standard error.</source>
        <translation>Обычно вес неизвестной или стандартная ошибка.</translation>
    </message>
    <message>
        <source>VDS seismic</source>
        <translation>Сейсмика VDS</translation>
    </message>
    <message>
        <source>VTK file</source>
        <translation>Файл VTK</translation>
    </message>
    <message>
        <source>VTK, for ParaView</source>
        <translation>VTK для ParaView</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Значение</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Значения</translation>
    </message>
    <message>
        <source>Values are most continuous along azimuth {azimuth:.0f}° ± {error:.0f}°; the ratio of ranges is {ratio:.2f} ({least:.2f} to {greatest:.2f}).</source>
        <translation>Значения наиболее выдержаны по азимуту {azimuth:.0f}° ± {error:.0f}°; отношение радиусов равно {ratio:.2f} (от {least:.2f} до {greatest:.2f}).</translation>
    </message>
    <message>
        <source>Values at wells</source>
        <translation>Значения в скважинах</translation>
    </message>
    <message>
        <source>Values increase</source>
        <translation>Значения растут</translation>
    </message>
    <message>
        <source>Variance over multiplier</source>
        <translation>По отношению дисперсии к множителю</translation>
    </message>
    <message>
        <source>Variogram</source>
        <translation>Вариограмма</translation>
    </message>
    <message>
        <source>Variogram map</source>
        <translation>Карта вариограммы</translation>
    </message>
    <message>
        <source>Variogram model</source>
        <translation>Модель вариограммы</translation>
    </message>
    <message>
        <source>Variograms</source>
        <translation>Вариограммы</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Скорость</translation>
    </message>
    <message>
        <source>Velocity before the tie</source>
        <translation>Скорость до привязки</translation>
    </message>
    <message>
        <source>Vertical axis</source>
        <translation>Вертикальная ось</translation>
    </message>
    <message>
        <source>Vertical bar</source>
        <translation>Вертикальная черта</translation>
    </message>
    <message>
        <source>Vertical depth (TVD)</source>
        <translation>Глубина по вертикали (TVD)</translation>
    </message>
    <message>
        <source>Vertical depths need the position of their well, and were left out: {wells}. Import these files again after the well heads.</source>
        <translation>Для вертикальных глубин нужно положение скважины, поэтому они пропущены: {wells}. Импортируйте эти файлы заново после устьев.</translation>
    </message>
    <message>
        <source>Vertical exaggeration. In time, one millisecond counts as one metre.</source>
        <translation>Вертикальное растяжение. Во времени одна миллисекунда считается за один метр.</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Вид</translation>
    </message>
    <message>
        <source>Violet to yellow</source>
        <translation>От фиолетового к жёлтому</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Объём</translation>
    </message>
    <message>
        <source>Volumes</source>
        <translation>Объёмы</translation>
    </message>
    <message>
        <source>Volumes are in cubic metres either way.</source>
        <translation>Объёмы в любом случае даются в кубических метрах.</translation>
    </message>
    <message>
        <source>Waiting for another job</source>
        <translation>Ожидает другую задачу</translation>
    </message>
    <message>
        <source>Washouts are taken out of its sonic and density: {length:.0f} m.</source>
        <translation>Из акустического и плотностного каротажа исключены каверны: {length:.0f} м.</translation>
    </message>
    <message>
        <source>Wavelet</source>
        <translation>Импульс</translation>
    </message>
    <message>
        <source>Wavelet: {phase}°</source>
        <translation>Импульс: {phase}°</translation>
    </message>
    <message>
        <source>Wavelet: {phase}°, {frequency:.0f} Hz</source>
        <translation>Импульс: {phase}°, {frequency:.0f} Гц</translation>
    </message>
    <message>
        <source>Wavelet…</source>
        <translation>Импульс…</translation>
    </message>
    <message>
        <source>Weighing the wells</source>
        <translation>Расчёт весов скважин</translation>
    </message>
    <message>
        <source>Weighing the wells…</source>
        <translation>Расчёт весов скважин…</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Вес</translation>
    </message>
    <message>
        <source>Weights in {cube}</source>
        <translation>Веса скважин: {cube}</translation>
    </message>
    <message>
        <source>Well</source>
        <translation>Скважина</translation>
    </message>
    <message>
        <source>Well heads</source>
        <translation>Устья скважин</translation>
    </message>
    <message>
        <source>Well logs</source>
        <translation>Кривые ГИС</translation>
    </message>
    <message>
        <source>Well name</source>
        <translation>Имя скважины</translation>
    </message>
    <message>
        <source>Well names</source>
        <translation>Имена скважин</translation>
    </message>
    <message>
        <source>Well sets of {cube}</source>
        <translation>Наборы скважин: {cube}</translation>
    </message>
    <message>
        <source>Well tops</source>
        <translation>Отбивки</translation>
    </message>
    <message>
        <source>Well track</source>
        <translation>Траектория скважины</translation>
    </message>
    <message>
        <source>Well {well}</source>
        <translation>Скважина {well}</translation>
    </message>
    <message>
        <source>Well {well} counts most here, with {share:.0%} of the weight.</source>
        <translation>Наибольший вклад здесь даёт скважина {well}: {share:.0%} веса.</translation>
    </message>
    <message>
        <source>Well {well} has no curves to write.</source>
        <translation>В скважине {well} нет кривых для записи.</translation>
    </message>
    <message>
        <source>Well {well} has no position. Import a file of well heads that lists it.</source>
        <translation>У скважины {well} нет координат. Импортируйте файл устьев, в котором она указана.</translation>
    </message>
    <message>
        <source>Well {well} is left out: its log lies from {top:.0f} to {base:.0f} {unit}, outside the interval to be built; the seismic runs from {first:.0f} to {last:.0f}. Check the datum, the depth unit and any checkshots.</source>
        <translation>Скважина {well} исключена: её кривая лежит от {top:.0f} до {base:.0f} {unit}, вне интервала построения; сейсмика задана от {first:.0f} до {last:.0f}. Проверьте линию приведения, единицу глубины и сейсмокаротаж.</translation>
    </message>
    <message>
        <source>Well&apos;s own depth</source>
        <translation>Глубина по скважине</translation>
    </message>
    <message>
        <source>Wells</source>
        <translation>Скважины</translation>
    </message>
    <message>
        <source>Wells are harder to foretell in some parts than in others, and the spread follows that.</source>
        <translation>На одних участках скважины прогнозируются хуже, чем на других, и разброс это учитывает.</translation>
    </message>
    <message>
        <source>Wells are not drawn: the section is in time, and no well has checkshots.</source>
        <translation>Скважины не показаны: разрез временной, а сейсмокаротажа нет ни в одной скважине.</translation>
    </message>
    <message>
        <source>Wells are not shown: none has checkshots to place it in time.</source>
        <translation>Скважины не показаны: для перевода во время ни в одной нет сейсмокаротажа.</translation>
    </message>
    <message>
        <source>Wells behind this cell</source>
        <translation>Вклад скважин в ячейку</translation>
    </message>
    <message>
        <source>Wells excluded: {wells}.</source>
        <translation>Исключены скважины: {wells}.</translation>
    </message>
    <message>
        <source>Wells for a local ellipse</source>
        <translation>Скважин на локальный эллипс</translation>
    </message>
    <message>
        <source>Wells for each trace</source>
        <translation>Скважин на трассу</translation>
    </message>
    <message>
        <source>Wells in each set</source>
        <translation>Скважин в наборах</translation>
    </message>
    <message>
        <source>Wells in each set: {counts}</source>
        <translation>Скважин в наборах: {counts}</translation>
    </message>
    <message>
        <source>Wells in the project</source>
        <translation>Скважины проекта</translation>
    </message>
    <message>
        <source>Wells left out</source>
        <translation>Исключённые скважины</translation>
    </message>
    <message>
        <source>Wells left out because the guide grid is blank there: {wells}.</source>
        <translation>Исключены скважины, в которых опорная сетка пуста: {wells}.</translation>
    </message>
    <message>
        <source>Wells not drawn here: {count}.</source>
        <translation>Скважин, не показанных здесь: {count}.</translation>
    </message>
    <message>
        <source>Wells of one name have different UWIs or lie far apart, and were kept apart: {wells}.</source>
        <translation>У одноимённых скважин разные UWI или далёкие устья, поэтому они не объединены: {wells}.</translation>
    </message>
    <message>
        <source>Wells that give no value: {count} ({wells}).</source>
        <translation>Скважин без значения: {count} ({wells}).</translation>
    </message>
    <message>
        <source>Wells that have only tops and no position were left out: {wells}. To have them, import the tops again with their well heads.</source>
        <translation>Пропущены скважины, у которых есть только отбивки и нет координат: {wells}. Если они нужны, импортируйте отбивки заново вместе с устьями.</translation>
    </message>
    <message>
        <source>Wells that lie very far from the rest: {wells}. Check their X and Y, or set the map&apos;s extent.</source>
        <translation>Скважины, лежащие очень далеко от остальных: {wells}. Проверьте их X и Y или задайте область карты.</translation>
    </message>
    <message>
        <source>Wells that share a node with a well of another category, and are not honoured: {count}. A smaller step would part them.</source>
        <translation>Не соблюдено скважин, попавших в один узел со скважиной другой категории: {count}. Меньший шаг разделит их.</translation>
    </message>
    <message>
        <source>Wells that tie to the seismic: {count} of {total}, of which {good} tie well. Their correlation with it goes from {before:.2f} to {after:.2f}.</source>
        <translation>Привязано к сейсмике скважин: {count} из {total}, из них хорошо: {good}. Коэффициент корреляции меняется с {before:.2f} до {after:.2f}.</translation>
    </message>
    <message>
        <source>Wells used</source>
        <translation>Использованные скважины</translation>
    </message>
    <message>
        <source>Wells with the largest residuals</source>
        <translation>Скважины с наибольшими невязками</translation>
    </message>
    <message>
        <source>Wells within</source>
        <translation>Скважины в полосе</translation>
    </message>
    <message>
        <source>Wells without a position: {wells}. Import well heads that list them.</source>
        <translation>Скважины без координат: {wells}. Импортируйте их устья.</translation>
    </message>
    <message>
        <source>Wells without checkshots borrow those of a neighbour: {pairs}.</source>
        <translation>Для скважин без сейсмокаротажа он взят из соседних: {pairs}.</translation>
    </message>
    <message>
        <source>Wells: {count}</source>
        <translation>Скважин: {count}</translation>
    </message>
    <message>
        <source>West to east</source>
        <translation>С запада на восток</translation>
    </message>
    <message>
        <source>What a click snaps to</source>
        <translation>К чему притягивается щелчок</translation>
    </message>
    <message>
        <source>What is compared. The published method compares amplitudes unless told otherwise.</source>
        <translation>Что сравнивается. Метод из статьи по умолчанию сравнивает амплитуды.</translation>
    </message>
    <message>
        <source>What is left on auto is fitted to the wells.</source>
        <translation>Параметры со значением «авто» подбираются по скважинам.</translation>
    </message>
    <message>
        <source>What is left on auto is fitted.</source>
        <translation>Параметры со значением «авто» подбираются.</translation>
    </message>
    <message>
        <source>What is shown</source>
        <translation>Что показано</translation>
    </message>
    <message>
        <source>What is shown has no such measure. Show a property cube or a kriged map, then try again.</source>
        <translation>У показанных данных нет такой оценки. Покажите куб свойства или карту, построенную кригингом, и повторите.</translation>
    </message>
    <message>
        <source>What stands before the fraction.</source>
        <translation>Что стоит перед дробной частью.</translation>
    </message>
    <message>
        <source>What stands between the columns.</source>
        <translation>Что стоит между столбцами.</translation>
    </message>
    <message>
        <source>What the beds follow. Left alone, blind wells choose; the published method takes proportional levels.</source>
        <translation>Чему следуют слои. По умолчанию выбирается по контрольным скважинам; опубликованный метод берёт пропорциональные уровни.</translation>
    </message>
    <message>
        <source>What the depth column measures.</source>
        <translation>Что записано в столбце глубин.</translation>
    </message>
    <message>
        <source>What the file holds.</source>
        <translation>Что содержит файл.</translation>
    </message>
    <message>
        <source>What the file&apos;s X and Y are in, such as EPSG:32631. They are converted to the project&apos;s system.</source>
        <translation>В какой системе заданы X и Y файла, например EPSG:32631. Они пересчитываются в систему проекта.</translation>
    </message>
    <message>
        <source>What the numbers mean. None of them changes.</source>
        <translation>Что означают числа. Сами они не меняются.</translation>
    </message>
    <message>
        <source>What the realizations vary about. A trend map, if one is given, takes its place.</source>
        <translation>Вокруг чего варьируют реализации. Если задана карта тренда, используется она.</translation>
    </message>
    <message>
        <source>What to do with values such as −999.25 that the file does not declare as missing.</source>
        <translation>Что делать со значениями вида −999.25, которые не объявлены в файле как пропуски.</translation>
    </message>
    <message>
        <source>What to draw, and the print scale</source>
        <translation>Что рисовать и в каком масштабе печатать</translation>
    </message>
    <message>
        <source>Where a map is left blank.</source>
        <translation>Где карта бланкуется.</translation>
    </message>
    <message>
        <source>Where a trace header has the crossline number, or a 2D line&apos;s CDP.</source>
        <translation>Где в заголовке трассы записан номер кросслайна или номер ОГТ профиля 2D.</translation>
    </message>
    <message>
        <source>Where a trace header has the easting.</source>
        <translation>Где в заголовке трассы записана координата на восток.</translation>
    </message>
    <message>
        <source>Where a trace header has the inline number.</source>
        <translation>Где в заголовке трассы записан номер инлайна.</translation>
    </message>
    <message>
        <source>Where a trace header has the northing.</source>
        <translation>Где в заголовке трассы записана координата на север.</translation>
    </message>
    <message>
        <source>Where a well may go, and over which the gain is counted.</source>
        <translation>Где можно заложить скважину и по какой площади считается выигрыш.</translation>
    </message>
    <message>
        <source>Where the event is on that trace.</source>
        <translation>Положение отражения на этой трассе.</translation>
    </message>
    <message>
        <source>Where the map is uncertain</source>
        <translation>Где карта ненадёжна</translation>
    </message>
    <message>
        <source>Where the nodes lie.</source>
        <translation>Положение узлов.</translation>
    </message>
    <message>
        <source>Where the seed is on the map.</source>
        <translation>Положение опорной точки на карте.</translation>
    </message>
    <message>
        <source>Where the values at the wells come from.</source>
        <translation>Откуда берутся значения в скважинах.</translation>
    </message>
    <message>
        <source>Where to drill next…</source>
        <translation>Где бурить дальше…</translation>
    </message>
    <message>
        <source>Where wells crowd into the best rock, counting each by the area nearest to it is fairer.</source>
        <translation>Если скважины сгущены в лучших породах, вернее взвешивать каждую по ближайшей к ней площади.</translation>
    </message>
    <message>
        <source>Whether the map is drawn out along one direction, or along one that turns from place to place.</source>
        <translation>Вытянута ли карта в одном направлении или в направлении, меняющемся от места к месту.</translation>
    </message>
    <message>
        <source>Whether the samples are in two-way time or depth.</source>
        <translation>В чём заданы отсчёты: в двойном времени или в глубинах.</translation>
    </message>
    <message>
        <source>Whether the values are two-way times or depths.</source>
        <translation>Что задано: двойные времена или глубины.</translation>
    </message>
    <message>
        <source>White to red</source>
        <translation>От белого к красному</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Окно</translation>
    </message>
    <message>
        <source>Window of the unknown weight</source>
        <translation>Окно для веса неизвестной</translation>
    </message>
    <message>
        <source>With more wells than this, each trace draws on the nearest.</source>
        <translation>Если скважин больше, для каждой трассы берутся ближайшие.</translation>
    </message>
    <message>
        <source>With no seeds, the horizon starts from this top.</source>
        <translation>Без опорных точек горизонт прослеживается от этой отбивки.</translation>
    </message>
    <message>
        <source>With the reservoir cut-off at {reservoir} and the seal cut-off at {seal}, some rock would be both. Swap them, or change the side on which reservoir lies.</source>
        <translation>При отсечке коллектора {reservoir} и отсечке покрышки {seal} часть пород попадёт в оба класса. Поменяйте их местами или смените сторону, с которой лежит коллектор.</translation>
    </message>
    <message>
        <source>With this variogram the wells cannot be told apart. Add a nugget, or shorten the range.</source>
        <translation>При такой вариограмме скважины неразличимы. Добавьте эффект самородка или уменьшите радиус влияния.</translation>
    </message>
    <message>
        <source>Without it, the well is placed by its checkshots.</source>
        <translation>Без неё скважина ставится по данным ВСП.</translation>
    </message>
    <message>
        <source>Workers of the cluster died again and again on one piece of the job. They may need more memory.</source>
        <translation>Узлы кластера раз за разом аварийно завершались на одной части задачи. Возможно, им не хватает памяти.</translation>
    </message>
    <message>
        <source>Writing and reading files</source>
        <translation>Запись и чтение файлов</translation>
    </message>
    <message>
        <source>Writing its files</source>
        <translation>Запись его файлов</translation>
    </message>
    <message>
        <source>Writing the grids</source>
        <translation>Запись сеток</translation>
    </message>
    <message>
        <source>Written: {path}</source>
        <translation>Записано: {path}</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>X (east)</source>
        <translation>X (восток)</translation>
    </message>
    <message>
        <source>X and Y are different quantities</source>
        <translation>X и Y — разные величины</translation>
    </message>
    <message>
        <source>X and Y must be numbers.</source>
        <translation>X и Y должны быть числами.</translation>
    </message>
    <message>
        <source>X and Y of all the files were taken as feet, as {file} says of its own.</source>
        <translation>X и Y всех файлов приняты за футы, как указано в {file}.</translation>
    </message>
    <message>
        <source>X and Y of {file} are in feet, and it lies among the earlier data, which was taken to be in metres. The map unit was changed to feet; no X or Y has changed.</source>
        <translation>X и Y в {file} заданы в футах, и он лежит среди прежних данных, которые считались заданными в метрах. Единицы проекта изменены на футы; сами X и Y не изменились.</translation>
    </message>
    <message>
        <source>X and Y of {file} are said to be in {said}, but they fit the project as they are, and were taken as {unit}. If that is wrong, change the project&apos;s map unit.</source>
        <translation>Для X и Y в {file} указаны {said}, но они подходят к проекту без пересчёта и приняты за {unit}. Если это неверно, измените единицы X и Y проекта.</translation>
    </message>
    <message>
        <source>X and Y seem to be swapped: {wells} lie on the seismic only the other way round.</source>
        <translation>Похоже, X и Y перепутаны: скважины {wells} попадают на съёмку, только если поменять оси местами.</translation>
    </message>
    <message>
        <source>X and Y were in</source>
        <translation>Исходные X и Y</translation>
    </message>
    <message>
        <source>X and Y were taken as feet, since the bins of {file} have a size that is usual in feet. If they are metres, give the map unit.</source>
        <translation>X и Y приняты за футы: размер бина в {file} обычен для съёмок в футах. Если это метры, укажите единицы X и Y.</translation>
    </message>
    <message>
        <source>X and Y were taken as metres.</source>
        <translation>Принято, что X и Y заданы в метрах.</translation>
    </message>
    <message>
        <source>X and Y were taken to be in {unit}, which is not the project&apos;s unit.</source>
        <translation>Принята единица X и Y «{unit}», отличная от единицы проекта.</translation>
    </message>
    <message>
        <source>X byte</source>
        <translation>Байт X</translation>
    </message>
    <message>
        <source>X, Y</source>
        <translation>X, Y</translation>
    </message>
    <message>
        <source>XML or a web page</source>
        <translation>XML или веб-страница</translation>
    </message>
    <message>
        <source>XYZ lines</source>
        <translation>Линии XYZ</translation>
    </message>
    <message>
        <source>XYZ points</source>
        <translation>Точки XYZ</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>Y (north)</source>
        <translation>Y (север)</translation>
    </message>
    <message>
        <source>Y byte</source>
        <translation>Байт Y</translation>
    </message>
    <message>
        <source>Your own sets</source>
        <translation>Свои наборы</translation>
    </message>
    <message>
        <source>Your work is saved, but a list of it will be updated later. {reason}</source>
        <translation>Работа сохранена, но список объектов будет обновлён позже. {reason}</translation>
    </message>
    <message>
        <source>ZGY seismic</source>
        <translation>Сейсмика ZGY</translation>
    </message>
    <message>
        <source>ZMAP lines</source>
        <translation>Линии ZMAP</translation>
    </message>
    <message>
        <source>ZMAP+ grid</source>
        <translation>Сетка ZMAP+</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Зона</translation>
    </message>
    <message>
        <source>Zones lie</source>
        <translation>Зоны лежат</translation>
    </message>
    <message>
        <source>Zones, the largest first</source>
        <translation>Зоны по убыванию размера</translation>
    </message>
    <message>
        <source>Zones: {source}</source>
        <translation>Зоны: {source}</translation>
    </message>
    <message>
        <source>a SEG-Y cube or 2D line</source>
        <translation>куб или профиль 2D в SEG-Y</translation>
    </message>
    <message>
        <source>a SEG-Y on the same grid to try as an attribute</source>
        <translation>файл SEG-Y на той же сетке, проверяемый как атрибут</translation>
    </message>
    <message>
        <source>a cube of each well&apos;s weight</source>
        <translation>куб весов каждой скважины</translation>
    </message>
    <message>
        <source>a cube of the dominant well&apos;s number, from 0</source>
        <translation>куб номера доминирующей скважины, начиная с 0</translation>
    </message>
    <message>
        <source>a grid below which no rock counts</source>
        <translation>сетка, ниже которой породы не учитываются</translation>
    </message>
    <message>
        <source>a grid for a spline to take as its trend</source>
        <translation>сетка, которую сплайн использует как тренд</translation>
    </message>
    <message>
        <source>a grid for kriging to follow as external drift</source>
        <translation>сетка, которую кригинг использует как внешний дрейф</translation>
    </message>
    <message>
        <source>a grid of the Lagrange multiplier</source>
        <translation>сетка множителя Лагранжа</translation>
    </message>
    <message>
        <source>a grid of the kriging variance</source>
        <translation>сетка дисперсии кригинга</translation>
    </message>
    <message>
        <source>a grid of the standard error</source>
        <translation>сетка стандартной ошибки</translation>
    </message>
    <message>
        <source>a grid of the unknown weight</source>
        <translation>сетка веса неизвестной составляющей</translation>
    </message>
    <message>
        <source>a horizon for the beds to follow; give each of them</source>
        <translation>горизонт, которому следуют слои; укажите каждый</translation>
    </message>
    <message>
        <source>a polygon inside which the noise follows that law</source>
        <translation>полигон, внутри которого шум подчиняется этому закону</translation>
    </message>
    <message>
        <source>a polygon outside which the map is blank</source>
        <translation>полигон, вне которого карта бланкуется</translation>
    </message>
    <message>
        <source>a project&apos;s folder, to open</source>
        <translation>папка проекта, который нужно открыть</translation>
    </message>
    <message>
        <source>a result of “{action}”</source>
        <translation>результат команды «{action}»</translation>
    </message>
    <message>
        <source>a table of wells with X, Y and KB</source>
        <translation>таблица скважин с X, Y и альтитудой</translation>
    </message>
    <message>
        <source>a table with X, Y and values</source>
        <translation>таблица с X, Y и значениями</translation>
    </message>
    <message>
        <source>about {time} left</source>
        <translation>осталось около {time}</translation>
    </message>
    <message>
        <source>all</source>
        <translation>все</translation>
    </message>
    <message>
        <source>also save the 3D view</source>
        <translation>сохранить также 3D-вид</translation>
    </message>
    <message>
        <source>also write the probability of lying above this level</source>
        <translation>записать также вероятность залегания выше этого уровня</translation>
    </message>
    <message>
        <source>also write the rock volume above this contact</source>
        <translation>записать также объём пород выше этого контакта</translation>
    </message>
    <message>
        <source>an item&apos;s name, and perhaps the key of one part</source>
        <translation>имя объекта и, если нужно, ключ его части</translation>
    </message>
    <message>
        <source>an unknown unit</source>
        <translation>единица неизвестна</translation>
    </message>
    <message>
        <source>any file that Interwell imports</source>
        <translation>любой файл, который импортирует Interwell</translation>
    </message>
    <message>
        <source>as each line says</source>
        <translation>по флагу каждой линии</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>авто</translation>
    </message>
    <message>
        <source>auto, none, plane, fitted, or the file of a grid</source>
        <translation>auto, none, plane, fitted или файл сетки</translation>
    </message>
    <message>
        <source>average several models</source>
        <translation>осреднять несколько моделей</translation>
    </message>
    <message>
        <source>bring files into a project</source>
        <translation>загрузить файлы в проект</translation>
    </message>
    <message>
        <source>build a property cube from seismic and logs</source>
        <translation>построить куб свойства по сейсмике и ГИС</translation>
    </message>
    <message>
        <source>build only these lines</source>
        <translation>строить только эти линии</translation>
    </message>
    <message>
        <source>building a part of the survey</source>
        <translation>построение части съёмки</translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>не читается</translation>
    </message>
    <message>
        <source>categories, such as facies</source>
        <translation>категории, например фации</translation>
    </message>
    <message>
        <source>check that the window, 3D, computing and saving work on this machine</source>
        <translation>проверить, что окно, 3D, расчёт и сохранение работают на этом компьютере</translation>
    </message>
    <message>
        <source>column {number}</source>
        <translation>столбец {number}</translation>
    </message>
    <message>
        <source>commands (each has --help):
{commands}</source>
        <translation>команды (у каждой есть --help):
{commands}</translation>
    </message>
    <message>
        <source>cores to use (default: all)</source>
        <translation>число ядер (по умолчанию все)</translation>
    </message>
    <message>
        <source>correlation {after:.2f}, from {before:.2f}</source>
        <translation>корреляция {after:.2f}, была {before:.2f}</translation>
    </message>
    <message>
        <source>depths below sea level in {unit}</source>
        <translation>глубины от уровня моря ({unit})</translation>
    </message>
    <message>
        <source>depths or times, increasing downward</source>
        <translation>глубины или времена, растущие вниз</translation>
    </message>
    <message>
        <source>directional surveys; a well without one is vertical</source>
        <translation>инклинометрия; скважина без неё считается вертикальной</translation>
    </message>
    <message>
        <source>disk: {size}</source>
        <translation>диск: {size}</translation>
    </message>
    <message>
        <source>done in {seconds:.1f} s</source>
        <translation>готово за {seconds:.1f} с</translation>
    </message>
    <message>
        <source>double kriging and its trend</source>
        <translation>двойной кригинг с трендом</translation>
    </message>
    <message>
        <source>doubtful</source>
        <translation>сомнит.</translation>
    </message>
    <message>
        <source>each well&apos;s residual when left out, as CSV or XLSX</source>
        <translation>невязки скважин при скользящем контроле в CSV или XLSX</translation>
    </message>
    <message>
        <source>elevations in {unit}</source>
        <translation>абсолютные отметки ({unit})</translation>
    </message>
    <message>
        <source>elevations or negative times, increasing upward</source>
        <translation>абсолютные отметки или времена с минусом, растущие вверх</translation>
    </message>
    <message>
        <source>end of the cube</source>
        <translation>конец куба</translation>
    </message>
    <message>
        <source>end of the log</source>
        <translation>конец кривой</translation>
    </message>
    <message>
        <source>exponential</source>
        <translation>экспоненциальная модель</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>ошибка</translation>
    </message>
    <message>
        <source>fair</source>
        <translation>удовл.</translation>
    </message>
    <message>
        <source>feet</source>
        <translation>футы</translation>
    </message>
    <message>
        <source>files, or folders of them</source>
        <translation>файлы или папки с ними</translation>
    </message>
    <message>
        <source>files: {count:,}</source>
        <translation>файлов: {count:,}</translation>
    </message>
    <message>
        <source>for a grid, the nearest node&apos;s value</source>
        <translation>для сетки — значение в ближайшем узле</translation>
    </message>
    <message>
        <source>from the wells</source>
        <translation>по скважинам</translation>
    </message>
    <message>
        <source>from {curve}</source>
        <translation>по {curve}</translation>
    </message>
    <message>
        <source>good</source>
        <translation>хорошая</translation>
    </message>
    <message>
        <source>grid scattered values into a map</source>
        <translation>построить карту по значениям в точках</translation>
    </message>
    <message>
        <source>grids: {count:,}</source>
        <translation>сетки: {count:,}</translation>
    </message>
    <message>
        <source>horizons: {count:,}</source>
        <translation>горизонты: {count:,}</translation>
    </message>
    <message>
        <source>in depth</source>
        <translation>в глубинах</translation>
    </message>
    <message>
        <source>in time</source>
        <translation>во времени</translation>
    </message>
    <message>
        <source>inclination {tilt:g} and azimuth {bearing:g} are no direction</source>
        <translation>зенитный угол {tilt:g} и азимут {bearing:g} не задают направления</translation>
    </message>
    <message>
        <source>items: {count}</source>
        <translation>объектов: {count}</translation>
    </message>
    <message>
        <source>its extension names the format</source>
        <translation>формат определяется по расширению</translation>
    </message>
    <message>
        <source>its settings, and name=NAME; lists are parted by commas</source>
        <translation>его параметры и name=ИМЯ; элементы списков разделяются запятыми</translation>
    </message>
    <message>
        <source>km</source>
        <translation>км</translation>
    </message>
    <message>
        <source>km²</source>
        <translation>км²</translation>
    </message>
    <message>
        <source>leave each well at its own or a neighbour&apos;s checkshots</source>
        <translation>оставить каждую скважину на её или соседнем сейсмокаротаже</translation>
    </message>
    <message>
        <source>level {level:g}</source>
        <translation>«уровень {level:g}»</translation>
    </message>
    <message>
        <source>levels along the reflectors</source>
        <translation>уровни вдоль отражений</translation>
    </message>
    <message>
        <source>line sets: {count:,}</source>
        <translation>наборы линий: {count:,}</translation>
    </message>
    <message>
        <source>lines at which the realizations break</source>
        <translation>линии, на которых реализации терпят разрыв</translation>
    </message>
    <message>
        <source>lines through which no well is seen</source>
        <translation>линии, экранирующие влияние скважин</translation>
    </message>
    <message>
        <source>lines: {count:,}</source>
        <translation>линий: {count:,}</translation>
    </message>
    <message>
        <source>m</source>
        <translation>м</translation>
    </message>
    <message>
        <source>m/km</source>
        <translation>м/км</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>м/с</translation>
    </message>
    <message>
        <source>make a synthetic field with every kind of result, and open it</source>
        <translation>создать синтетическое месторождение со всеми видами результатов и открыть его</translation>
    </message>
    <message>
        <source>make equally likely surfaces through scattered values</source>
        <translation>построить равновероятные поверхности по значениям в точках</translation>
    </message>
    <message>
        <source>make the project, and do not open it</source>
        <translation>создать проект, не открывая его</translation>
    </message>
    <message>
        <source>mean of each trace</source>
        <translation>среднее по трассе</translation>
    </message>
    <message>
        <source>measured depths in {unit}</source>
        <translation>глубины по стволу ({unit})</translation>
    </message>
    <message>
        <source>memory: about {size}</source>
        <translation>память: около {size}</translation>
    </message>
    <message>
        <source>metres</source>
        <translation>метры</translation>
    </message>
    <message>
        <source>middle of the cube</source>
        <translation>середина куба</translation>
    </message>
    <message>
        <source>million m³</source>
        <translation>млн м³</translation>
    </message>
    <message>
        <source>minimum curvature</source>
        <translation>минимум кривизны</translation>
    </message>
    <message>
        <source>minimum surface</source>
        <translation>минимум поверхности</translation>
    </message>
    <message>
        <source>minimum surface, rounded</source>
        <translation>минимум поверхности со скруглением</translation>
    </message>
    <message>
        <source>model the curve&apos;s logarithm</source>
        <translation>моделировать логарифм кривой</translation>
    </message>
    <message>
        <source>moved by hand {shift:+.1f} {unit}</source>
        <translation>вручную {shift:+.1f} {unit}</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>мс</translation>
    </message>
    <message>
        <source>ms/km</source>
        <translation>мс/км</translation>
    </message>
    <message>
        <source>m²</source>
        <translation>м²</translation>
    </message>
    <message>
        <source>names: {count:,}</source>
        <translation>названий: {count:,}</translation>
    </message>
    <message>
        <source>needs an answer</source>
        <translation>нужен ответ</translation>
    </message>
    <message>
        <source>negative two-way times in {unit}</source>
        <translation>двойные времена со знаком минус ({unit})</translation>
    </message>
    <message>
        <source>never</source>
        <translation>никогда</translation>
    </message>
    <message>
        <source>no</source>
        <translation>нет</translation>
    </message>
    <message>
        <source>no KB</source>
        <translation>не задана</translation>
    </message>
    <message>
        <source>no bound</source>
        <translation>без ограничения</translation>
    </message>
    <message>
        <source>no column</source>
        <translation>нет столбца</translation>
    </message>
    <message>
        <source>no data</source>
        <translation>нет данных</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>без ограничения</translation>
    </message>
    <message>
        <source>no log</source>
        <translation>нет кривой</translation>
    </message>
    <message>
        <source>no match</source>
        <translation>нет</translation>
    </message>
    <message>
        <source>no position</source>
        <translation>нет координат</translation>
    </message>
    <message>
        <source>none</source>
        <translation>нет</translation>
    </message>
    <message>
        <source>not at this well</source>
        <translation>у скважины нет</translation>
    </message>
    <message>
        <source>not chosen</source>
        <translation>не выбрано</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>не используется</translation>
    </message>
    <message>
        <source>of a SEG-Y file that does not say</source>
        <translation>для файла SEG-Y, в котором это не указано</translation>
    </message>
    <message>
        <source>of a file that does not say</source>
        <translation>для файла, в котором это не указано</translation>
    </message>
    <message>
        <source>only rock inside it counts</source>
        <translation>учитываются только породы внутри него</translation>
    </message>
    <message>
        <source>other cubes: {count:,}</source>
        <translation>другие кубы: {count:,}</translation>
    </message>
    <message>
        <source>other forms of the unknown weight</source>
        <translation>другие оценки веса неизвестной составляющей</translation>
    </message>
    <message>
        <source>other outputs</source>
        <translation>другие результаты</translation>
    </message>
    <message>
        <source>pins: {count}</source>
        <translation>закреплений: {count}</translation>
    </message>
    <message>
        <source>point tables: {count:,}</source>
        <translation>таблицы точек: {count:,}</translation>
    </message>
    <message>
        <source>points: {count:,}</source>
        <translation>точек: {count:,}</translation>
    </message>
    <message>
        <source>print JSON, for scripts</source>
        <translation>вывести JSON для скриптов</translation>
    </message>
    <message>
        <source>print the version and exit</source>
        <translation>вывести версию и выйти</translation>
    </message>
    <message>
        <source>probability and rock volume</source>
        <translation>вероятность и объём пород</translation>
    </message>
    <message>
        <source>q10 and q90</source>
        <translation>q10 и q90</translation>
    </message>
    <message>
        <source>q10: one in ten is less</source>
        <translation>q10: одна из десяти меньше</translation>
    </message>
    <message>
        <source>q50: the median</source>
        <translation>q50: медиана</translation>
    </message>
    <message>
        <source>q90: one in ten is greater</source>
        <translation>q90: одна из десяти больше</translation>
    </message>
    <message>
        <source>read the file as this</source>
        <translation>прочитать файл как данные этого вида</translation>
    </message>
    <message>
        <source>reading SEG-Y</source>
        <translation>чтение SEG-Y</translation>
    </message>
    <message>
        <source>reading files</source>
        <translation>чтение файлов</translation>
    </message>
    <message>
        <source>regression on the seismic</source>
        <translation>регрессия по сейсмике</translation>
    </message>
    <message>
        <source>run on this dask.distributed cluster</source>
        <translation>считать на этом кластере dask.distributed</translation>
    </message>
    <message>
        <source>save a picture of the window and exit</source>
        <translation>сохранить снимок окна и выйти</translation>
    </message>
    <message>
        <source>say what a file holds</source>
        <translation>показать, что содержит файл</translation>
    </message>
    <message>
        <source>seismic: {count:,}</source>
        <translation>сейсмика: {count:,}</translation>
    </message>
    <message>
        <source>shift {shift:+.1f} ± {error:.1f} {unit}</source>
        <translation>сдвиг {shift:+.1f} ± {error:.1f} {unit}</translation>
    </message>
    <message>
        <source>smoothing the logs</source>
        <translation>сглаживание кривых</translation>
    </message>
    <message>
        <source>spherical</source>
        <translation>сферическая модель</translation>
    </message>
    <message>
        <source>start of the cube</source>
        <translation>начало куба</translation>
    </message>
    <message>
        <source>start of the log</source>
        <translation>начало кривой</translation>
    </message>
    <message>
        <source>survey</source>
        <translation>инклинометрия</translation>
    </message>
    <message>
        <source>surveyed; reaches {distance:.0f} from the head</source>
        <translation>по замерам; отход от устья {distance:.0f}</translation>
    </message>
    <message>
        <source>take this name to mean that well</source>
        <translation>считать это имя именем указанной скважины</translation>
    </message>
    <message>
        <source>taken as vertical</source>
        <translation>принята вертикальной</translation>
    </message>
    <message>
        <source>the KB goes from {old:g} to {new:g} m</source>
        <translation>альтитуда меняется с {old:g} на {new:g} м</translation>
    </message>
    <message>
        <source>the blind test&apos;s tables, as CSV</source>
        <translation>таблицы скользящего контроля в CSV</translation>
    </message>
    <message>
        <source>the checkshots move by up to {time:,.1f} ms</source>
        <translation>годограф смещается на величину до {time:,.1f} мс</translation>
    </message>
    <message>
        <source>the column holds categories</source>
        <translation>столбец содержит категории</translation>
    </message>
    <message>
        <source>the column to map</source>
        <translation>столбец для построения карты</translation>
    </message>
    <message>
        <source>the column, by name or number, that holds one of: {meanings}</source>
        <translation>столбец (имя или номер), который содержит одно из: {meanings}</translation>
    </message>
    <message>
        <source>the depth “{value}” is not a number</source>
        <translation>глубина «{value}» — не число</translation>
    </message>
    <message>
        <source>the depths start again, as for another well</source>
        <translation>глубины начинаются заново, как для другой скважины</translation>
    </message>
    <message>
        <source>the distance between nodes</source>
        <translation>расстояние между узлами</translation>
    </message>
    <message>
        <source>the grid, in the format that its extension names</source>
        <translation>сетка в формате, заданном расширением</translation>
    </message>
    <message>
        <source>the grids&apos; extension (default: gri)</source>
        <translation>расширение файлов сеток (по умолчанию gri)</translation>
    </message>
    <message>
        <source>the head moves by {distance:,.1f} m</source>
        <translation>устье смещается на {distance:,.1f} м</translation>
    </message>
    <message>
        <source>the line does not start a depth step as the others do</source>
        <translation>строка не начинает шаг по глубине так, как остальные</translation>
    </message>
    <message>
        <source>the log to spread between the wells</source>
        <translation>кривая, распространяемая между скважинами</translation>
    </message>
    <message>
        <source>the main one</source>
        <translation>основной</translation>
    </message>
    <message>
        <source>the method</source>
        <translation>метод</translation>
    </message>
    <message>
        <source>the outer nodes</source>
        <translation>крайние узлы</translation>
    </message>
    <message>
        <source>the path moves by up to {distance:,.1f} m</source>
        <translation>траектория смещается на величину до {distance:,.1f} м</translation>
    </message>
    <message>
        <source>the project&apos;s</source>
        <translation>как в проекте</translation>
    </message>
    <message>
        <source>the project&apos;s folder</source>
        <translation>папка проекта</translation>
    </message>
    <message>
        <source>the recipe of a new result, such as map</source>
        <translation>вид нового результата, например map</translation>
    </message>
    <message>
        <source>the scores, the anisotropy and every choice, as JSON</source>
        <translation>оценки, анизотропия и все выбранные параметры в JSON</translation>
    </message>
    <message>
        <source>the well has no name</source>
        <translation>у скважины нет имени</translation>
    </message>
    <message>
        <source>the wells&apos; tops; each ties its well to the horizon of its name</source>
        <translation>отбивки скважин; каждая привязывает скважину к одноимённому горизонту</translation>
    </message>
    <message>
        <source>this machine</source>
        <translation>этот компьютер</translation>
    </message>
    <message>
        <source>time against depth; a well without them borrows a neighbour&apos;s</source>
        <translation>зависимость время — глубина; для скважины без неё берётся соседняя</translation>
    </message>
    <message>
        <source>to check: {count:,}</source>
        <translation>проверить: {count:,}</translation>
    </message>
    <message>
        <source>tops move ({tops})</source>
        <translation>смещаются отбивки ({tops})</translation>
    </message>
    <message>
        <source>traces: {count:,}</source>
        <translation>трасс: {count:,}</translation>
    </message>
    <message>
        <source>track</source>
        <translation>координаты</translation>
    </message>
    <message>
        <source>two-way times in {unit}</source>
        <translation>двойные времена ({unit})</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>неизвестно</translation>
    </message>
    <message>
        <source>unknown; type a name or a code</source>
        <translation>не задана; введите название или код</translation>
    </message>
    <message>
        <source>vertical</source>
        <translation>вертикальная</translation>
    </message>
    <message>
        <source>well {well} is listed again, at another place</source>
        <translation>скважина {well} указана повторно с другими координатами</translation>
    </message>
    <message>
        <source>wells to leave out</source>
        <translation>исключаемые скважины</translation>
    </message>
    <message>
        <source>wells: {count:,}</source>
        <translation>скважины: {count:,}</translation>
    </message>
    <message>
        <source>where the grids are written</source>
        <translation>куда записать сетки</translation>
    </message>
    <message>
        <source>where the results go</source>
        <translation>куда записать результаты</translation>
    </message>
    <message>
        <source>where to put the files and the project</source>
        <translation>куда поместить файлы и проект</translation>
    </message>
    <message>
        <source>whole cube</source>
        <translation>весь куб</translation>
    </message>
    <message>
        <source>write an item of a project to a file</source>
        <translation>выгрузить объект проекта в файл</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>да</translation>
    </message>
    <message>
        <source>{angle:g} is not degrees and minutes, as its title says</source>
        <translation>{angle:g} — не градусы и минуты, как сказано в заголовке</translation>
    </message>
    <message>
        <source>{axis}, from {name}</source>
        <translation>{axis}, от {name}</translation>
    </message>
    <message>
        <source>{base} lies above {top} in: {wells}.</source>
        <translation>{base} лежит выше {top} в скважинах: {wells}.</translation>
    </message>
    <message>
        <source>{count:,} more alike</source>
        <translation>Ещё таких: {count:,}</translation>
    </message>
    <message>
        <source>{count} samples</source>
        <translation>Отсчётов: {count}</translation>
    </message>
    <message>
        <source>{cube} has no reflectors to follow: that takes at least two traces of two samples.</source>
        <translation>В {cube} нечего прослеживать: нужны хотя бы две трассы по два отсчёта.</translation>
    </message>
    <message>
        <source>{cube} has other lines or samples than the seismic, so it cannot serve as an attribute. Export it again on the seismic&apos;s grid, or leave it out.</source>
        <translation>У куба {cube} не те линии или отсчёты, что у сейсмики, поэтому он не годится как атрибут. Выгрузите его заново на сетке сейсмики или исключите.</translation>
    </message>
    <message>
        <source>{cube} holds categories, which have no mean and no cut-off. Choose a property cube.</source>
        <translation>{cube} содержит категории, у которых нет ни среднего, ни отсечки. Выберите куб свойства.</translation>
    </message>
    <message>
        <source>{cube} on {horizon}</source>
        <translation>{cube} по горизонту {horizon}</translation>
    </message>
    <message>
        <source>{curve} holds codes ({codes}), so nothing is averaged: each place takes the likeliest code.</source>
        <translation>Кривая {curve} содержит коды ({codes}), поэтому осреднения нет: в каждой точке взят наиболее вероятный код.</translation>
    </message>
    <message>
        <source>{curve} holds codes, for which there is no preview or comparison. Build the cube.</source>
        <translation>Кривая {curve} содержит коды, для них нет предпросмотра и сравнения. Постройте куб.</translation>
    </message>
    <message>
        <source>{curve} holds codes, which cannot be averaged. Make a map of it.</source>
        <translation>Кривая {curve} содержит коды, их нельзя осреднять. Постройте по ней карту.</translation>
    </message>
    <message>
        <source>{curve} is computed from the logs, with washouts and spikes taken out.</source>
        <translation>Кривая {curve} рассчитана по каротажу, из которого исключены каверны и выбросы.</translation>
    </message>
    <message>
        <source>{curve} is written as measured, with spikes or impossible values that maps and cubes leave out: {places}.</source>
        <translation>Кривая {curve} записана как измерена, с выбросами или невозможными значениями, которые в карты и кубы не входят: {places}.</translation>
    </message>
    <message>
        <source>{distance:.0f} {unit} off</source>
        <translation>снос {distance:.0f} {unit}</translation>
    </message>
    <message>
        <source>{file} also holds objects of other kinds, which were left out: {names}.</source>
        <translation>В файле {file} есть и объекты других типов; они пропущены: {names}.</translation>
    </message>
    <message>
        <source>{file} also holds points ({count:,}), which were left out. Import it again as points to get them.</source>
        <translation>В файле {file} есть и точки ({count:,}); они пропущены. Чтобы получить их, импортируйте файл ещё раз как точки.</translation>
    </message>
    <message>
        <source>{file} became shorter while it was being read. Wait until it is whole, and try again.</source>
        <translation>Файл {file} стал короче во время чтения. Дождитесь окончания его записи и повторите.</translation>
    </message>
    <message>
        <source>{file} brings the number of wells to {count:,}; the limit is {limit:,}. Import a part of the field.</source>
        <translation>С файлом {file} число скважин достигает {count:,}; допускается не более {limit:,}. Импортируйте часть месторождения.</translation>
    </message>
    <message>
        <source>{file} does not fit in the memory that is free.</source>
        <translation>{file} не помещается в свободную память.</translation>
    </message>
    <message>
        <source>{file} does not give its sample interval. Enter it.</source>
        <translation>В {file} не указан шаг дискретизации. Введите его.</translation>
    </message>
    <message>
        <source>{file} does not overlap the seismic. Check its coordinates, and that X and Y are not swapped.</source>
        <translation>{file} не перекрывается со съёмкой. Проверьте координаты и то, что X и Y не перепутаны.</translation>
    </message>
    <message>
        <source>{file} does not say what its depths are; measured depth was assumed.</source>
        <translation>В {file} не указан вид глубин; принята глубина по стволу.</translation>
    </message>
    <message>
        <source>{file} does not say whether it is in time or depth. It was taken as depth, going by its name or the wells; if it is in time, change its domain and give checkshots.</source>
        <translation>В {file} не указано, временной он или глубинный. По имени или по скважинам он принят глубинным; если он временной, смените область и задайте сейсмокаротаж.</translation>
    </message>
    <message>
        <source>{file} does not say whether its times are one-way or two-way, and either gives a likely velocity.</source>
        <translation>В {file} не указано, одинарные времена или двойные, и в обоих случаях скорость правдоподобна.</translation>
    </message>
    <message>
        <source>{file} ends in the middle of a character: it has been cut short. Get a whole copy.</source>
        <translation>{file} кончается посреди символа: файл оборван. Возьмите полную копию.</translation>
    </message>
    <message>
        <source>{file} ends in the middle of line {line}: it has been cut short. Get a whole copy, or import what is there.</source>
        <translation>{file} кончается посреди строки {line}: файл оборван. Возьмите полную копию или импортируйте то, что есть.</translation>
    </message>
    <message>
        <source>{file} ends in the middle of trace {trace:,}, after {size}: it has been cut short. Get a whole copy.</source>
        <translation>{file} кончается посреди трассы {trace:,}, после {size}: файл оборван. Возьмите полную копию.</translation>
    </message>
    <message>
        <source>{file} fits the seismic only as {meanings}.</source>
        <translation>{file} согласуется с сейсмикой только при таких столбцах: {meanings}.</translation>
    </message>
    <message>
        <source>{file} gives API numbers and longitudes without a sign, which were taken as west.</source>
        <translation>В файле {file} даны номера API и долготы без знака; долготы приняты за западные.</translation>
    </message>
    <message>
        <source>{file} gives ground level and no KB, so depths are taken to start at the ground.</source>
        <translation>В {file} задана альтитуда земли, но не ротора, поэтому глубины отсчитаны от земли.</translation>
    </message>
    <message>
        <source>{file} gives its sample interval as {interval}, which is taken as whole units, not thousandths.</source>
        <translation>В {file} шаг дискретизации равен {interval}; он принят в целых единицах, а не в тысячных долях.</translation>
    </message>
    <message>
        <source>{file} gives longitude and latitude, and no coordinate system was set, so {system} was chosen. Set another if your other data is in it.</source>
        <translation>В {file} даны долгота и широта, а система координат не задана, поэтому выбрана {system}. Если остальные ваши данные в другой системе, задайте её.</translation>
    </message>
    <message>
        <source>{file} gives longitude and latitude, and no known projection puts it among the other data. Set the coordinate system that the other data is in; {system} is only a guess.</source>
        <translation>В {file} даны долгота и широта, и ни одна известная проекция не совмещает их с остальными данными. Задайте систему координат остальных данных; {system} — лишь предположение.</translation>
    </message>
    <message>
        <source>{file} gives longitude and latitude. Set the coordinate system of the other data, so that it can be converted.</source>
        <translation>В {file} даны долгота и широта. Чтобы их пересчитать, задайте систему координат остальных данных.</translation>
    </message>
    <message>
        <source>{file} gives longitude and latitude. The coordinate system was guessed to be {system}, which puts it among the other data. On another datum it would lie hundreds of metres away: set the system if you know it.</source>
        <translation>В {file} даны долгота и широта. Подобрана система координат {system}, которая совмещает их с остальными данными. При другом датуме положение отличалось бы на сотни метров: задайте систему, если она вам известна.</translation>
    </message>
    <message>
        <source>{file} gives no X and Y for {wells}.</source>
        <translation>В {file} нет X и Y для скважин: {wells}.</translation>
    </message>
    <message>
        <source>{file} gives no unit of depth, and in metres the average velocity would be {speed:,.0f} m/s. Say which unit it has.</source>
        <translation>В {file} не указана единица глубины, а в метрах средняя скорость составила бы {speed:,.0f} м/с. Укажите единицу.</translation>
    </message>
    <message>
        <source>{file} gives no unit of depth, and the logs are in feet. Say which unit it has.</source>
        <translation>В {file} не указана единица глубины, а кривые ГИС заданы в футах. Укажите единицу.</translation>
    </message>
    <message>
        <source>{file} gives no unit of depth; feet were taken, as in the logs.</source>
        <translation>В {file} не указана единица глубины; приняты футы, как в кривых ГИС.</translation>
    </message>
    <message>
        <source>{file} gives no unit of depth; metres fit the data, though the logs are in feet.</source>
        <translation>В {file} не указана единица глубины; данным соответствуют метры, хотя кривые ГИС заданы в футах.</translation>
    </message>
    <message>
        <source>{file} gives no unit of depth; metres were assumed.</source>
        <translation>В {file} не указана единица глубины; приняты метры.</translation>
    </message>
    <message>
        <source>{file} gives no unit; depths so great were taken as feet.</source>
        <translation>В {file} не указана единица; столь большие глубины приняты за футы.</translation>
    </message>
    <message>
        <source>{file} has a line of {count:,} cells and {length:,} characters; a table may have {limit:,} columns.</source>
        <translation>В {file} есть строка, где ячеек {count:,}, а символов {length:,}; столбцов в таблице может быть не более {limit:,}.</translation>
    </message>
    <message>
        <source>{file} has more than {limit:,} rows. Split it into parts.</source>
        <translation>Строк в {file} больше {limit:,}. Разделите файл на части.</translation>
    </message>
    <message>
        <source>{file} has more than {rows:,} rows or {cells:,} cells in a sheet. Save the sheet as CSV.</source>
        <translation>На листе в {file} строк больше {rows:,} или ячеек больше {cells:,}. Сохраните лист как CSV.</translation>
    </message>
    <message>
        <source>{file} has neither X and Y nor inline and crossline numbers.</source>
        <translation>В {file} нет ни X и Y, ни номеров инлайнов и кросслайнов.</translation>
    </message>
    <message>
        <source>{file} has no .dbf file beside it, so its shapes have no names or values.</source>
        <translation>Рядом с {file} нет файла .dbf, поэтому у объектов нет имён и значений.</translation>
    </message>
    <message>
        <source>{file} has no column for “{meaning}”. Its columns are: {columns}.</source>
        <translation>В {file} нет столбца для величины «{meaning}». Его столбцы: {columns}.</translation>
    </message>
    <message>
        <source>{file} has no column of well names, and its own name is not that of a well. Say which well it belongs to.</source>
        <translation>В {file} нет столбца с именами скважин, а имя файла не совпадает с именем скважины. Укажите, к какой скважине он относится.</translation>
    </message>
    <message>
        <source>{file} has no column {column}. Its columns are: {columns}.</source>
        <translation>В {file} нет столбца {column}. Его столбцы: {columns}.</translation>
    </message>
    <message>
        <source>{file} has no curves to import as “{role}”.</source>
        <translation>В {file} нет кривых, которые можно импортировать как «{role}».</translation>
    </message>
    <message>
        <source>{file} has no log of measured depth, so that was measured along its path.</source>
        <translation>В файле {file} нет кривой глубины по стволу, поэтому она рассчитана по траектории.</translation>
    </message>
    <message>
        <source>{file} has no room for the lines&apos; names. BLN keeps them.</source>
        <translation>В {file} нельзя записать имена линий. Их сохраняет формат BLN.</translation>
    </message>
    <message>
        <source>{file} has no row with both X and Y.</source>
        <translation>В {file} нет ни одной строки, где есть и X, и Y.</translation>
    </message>
    <message>
        <source>{file} has no rows of values. It may have been cut short.</source>
        <translation>В {file} нет строк со значениями. Возможно, файл оборван.</translation>
    </message>
    <message>
        <source>{file} has no sheet called {sheet}. It has: {sheets}.</source>
        <translation>В {file} нет листа {sheet}. Есть: {sheets}.</translation>
    </message>
    <message>
        <source>{file} has no usable coordinates, so wells cannot be placed on it. Choose the bytes of X and Y, or enter its corners.</source>
        <translation>В {file} нет пригодных координат, поэтому скважины нельзя привязать к съёмке. Выберите байты X и Y или введите угловые точки.</translation>
    </message>
    <message>
        <source>{file} has no values in column {column}.</source>
        <translation>В {file} нет значений в столбце {column}.</translation>
    </message>
    <message>
        <source>{file} has no whole row to import as “{role}”.</source>
        <translation>В {file} нет ни одной полной строки для импорта как «{role}».</translation>
    </message>
    <message>
        <source>{file} has no ~A section with the values. It may have been cut short.</source>
        <translation>В {file} нет секции ~A со значениями. Возможно, файл оборван.</translation>
    </message>
    <message>
        <source>{file} has no ~C section that names the curves.</source>
        <translation>В {file} нет секции ~C с именами кривых.</translation>
    </message>
    <message>
        <source>{file} has only {size} bytes, too few for SEG-Y headers and a trace. It has been cut short, or is not SEG-Y. Get a whole copy.</source>
        <translation>Размер {file} в байтах — всего {size}, этого мало для заголовков SEG-Y и одной трассы. Файл оборван или это не SEG-Y. Возьмите полную копию.</translation>
    </message>
    <message>
        <source>{file} has {count:,} curves; the limit is {limit:,}.</source>
        <translation>Кривых в {file}: {count:,}; допускается не более {limit:,}.</translation>
    </message>
    <message>
        <source>{file} has {count} bands, and only the first was read.</source>
        <translation>Каналов в файле {file}: {count}; прочитан только первый.</translation>
    </message>
    <message>
        <source>{file} has {traces:,} traces of {samples:,} samples; the limits are {most_traces:,} and {most_samples:,}. Export a part of the survey.</source>
        <translation>В {file} трасс: {traces:,}, отсчётов в трассе: {samples:,}; допускается не более {most_traces:,} и {most_samples:,}. Выгрузите часть съёмки.</translation>
    </message>
    <message>
        <source>{file} holds 3D patches. Export them as points, lines or a grid.</source>
        <translation>Файл {file} содержит мультипатчи. Экспортируйте их как точки, линии или грид.</translation>
    </message>
    <message>
        <source>{file} holds no lines or polygons.</source>
        <translation>В файле {file} нет линий и полигонов.</translation>
    </message>
    <message>
        <source>{file} holds no lines. Faults and polygons are read from BLN, XYZ or ZMAP.</source>
        <translation>В {file} нет линий. Разломы и полигоны читаются из BLN, XYZ или ZMAP.</translation>
    </message>
    <message>
        <source>{file} holds no logs against depth.</source>
        <translation>В файле {file} нет кривых по глубине.</translation>
    </message>
    <message>
        <source>{file} holds no points, lines or polygons.</source>
        <translation>В файле {file} нет точек, линий и полигонов.</translation>
    </message>
    <message>
        <source>{file} holds no points. It is empty or cut short.</source>
        <translation>В файле {file} нет точек. Он пуст или обрезан.</translation>
    </message>
    <message>
        <source>{file} holds no rows of numbers. It is empty, cut short, or not a data file.</source>
        <translation>В {file} нет строк с числами. Файл пуст, оборван или не содержит данных.</translation>
    </message>
    <message>
        <source>{file} holds several logs, and only the first was read.</source>
        <translation>В {file} несколько наборов каротажа; прочитан только первый.</translation>
    </message>
    <message>
        <source>{file} holds several paths, and not all have a name. Put WELLNAME above each.</source>
        <translation>В файле {file} несколько траекторий, и не у всех есть имя. Поставьте WELLNAME перед каждой.</translation>
    </message>
    <message>
        <source>{file} holds {size}; the limit for a text file is {limit}. Split it into parts.</source>
        <translation>{file} занимает {size}; предел для текстового файла — {limit}. Разделите его на части.</translation>
    </message>
    <message>
        <source>{file} is a table, but its columns do not show what it is for.</source>
        <translation>{file} — таблица, но по её столбцам нельзя понять назначение.</translation>
    </message>
    <message>
        <source>{file} is in the {format} format, which does not hold “{role}”.</source>
        <translation>{file} имеет формат «{format}», в котором не бывает данных вида «{role}».</translation>
    </message>
    <message>
        <source>{file} is in {system}, but the system of the other data is unknown. Set it, and import the file again.</source>
        <translation>{file} задан в {system}, но система остальных данных неизвестна. Задайте её и импортируйте файл заново.</translation>
    </message>
    <message>
        <source>{file} is indexed by time, and only logs against depth can be used.</source>
        <translation>{file} записан по времени, а использовать можно только каротаж по глубине.</translation>
    </message>
    <message>
        <source>{file} is labelled “{labelled}”, but its samples look like “{likely}”. Choose the sample format.</source>
        <translation>В {file} указан формат «{labelled}», но отсчёты похожи на «{likely}». Выберите формат отсчётов.</translation>
    </message>
    <message>
        <source>{file} is not a grid, so it has no value at a place.</source>
        <translation>{file} — не сетка, поэтому значения в точке у него нет.</translation>
    </message>
    <message>
        <source>{file} is not a text file, or it is damaged.</source>
        <translation>{file} — не текстовый файл либо он повреждён.</translation>
    </message>
    <message>
        <source>{file} is not an Excel workbook, or it is damaged or cut short. Open it in Excel and save it again.</source>
        <translation>{file} — не книга Excel либо файл повреждён или оборван. Откройте его в Excel и сохраните заново.</translation>
    </message>
    <message>
        <source>{file} is not in the byte order that was chosen: its headers make sense only in the other. Leave the byte order to the file.</source>
        <translation>Порядок байтов в {file} отличается от выбранного: заголовки имеют смысл только при обратном. Оставьте автоматический выбор.</translation>
    </message>
    <message>
        <source>{file} is read as a 2D line, but its traces jump about the map. If it is a cube, choose the bytes of its inline and crossline numbers.</source>
        <translation>{file} прочитан как профиль 2D, но его трассы скачут по карте. Если это куб, выберите байты номеров инлайнов и кросслайнов.</translation>
    </message>
    <message>
        <source>{file} is read as time, but its header speaks of depth. Check the domain.</source>
        <translation>{file} прочитан как временной, но в заголовке упоминается глубина. Проверьте область.</translation>
    </message>
    <message>
        <source>{file} is skewed, or placed by control points. Resample it onto rectangular cells in a GIS.</source>
        <translation>Растр {file} скошен или привязан по опорным точкам. Пересчитайте его в ГИС на прямоугольные ячейки.</translation>
    </message>
    <message>
        <source>{file} keeps its values; its nodes or bins were turned and scaled.</source>
        <translation>Значения {file} не изменились; его узлы или бины повёрнуты и масштабированы.</translation>
    </message>
    <message>
        <source>{file} lacks its END line: it has been cut short. Get a whole copy.</source>
        <translation>В файле {file} нет строки END: он обрезан. Получите полную копию.</translation>
    </message>
    <message>
        <source>{file} lies among the other data only if its X and Y are in {frame}, so they were taken to be.</source>
        <translation>{file} совмещается с остальными данными, только если его X и Y — это {frame}; так и принято.</translation>
    </message>
    <message>
        <source>{file} lies far outside the area of {system}. Give the file&apos;s own coordinate system, or set another for the project.</source>
        <translation>{file} лежит далеко за пределами области применения {system}. Укажите систему координат файла или задайте проекту другую.</translation>
    </message>
    <message>
        <source>{file} names a coordinate system that is not known, which was set aside.</source>
        <translation>В {file} названа неизвестная система координат; она не учтена.</translation>
    </message>
    <message>
        <source>{file} names no coordinate system, and was taken to be in {system}, into which the earlier longitudes and latitudes were converted. If it is in another, the two do not line up: set that one for the project, and say that X and Y are already in it.</source>
        <translation>В файле {file} не указана система координат; принята {system}, в которую пересчитаны загруженные ранее долготы и широты. Если файл в другой системе, данные не совмещены: задайте её для проекта и укажите, что X и Y уже в ней.</translation>
    </message>
    <message>
        <source>{file} names {system}, but its X and Y are not in that system, which was set aside.</source>
        <translation>В {file} названа система {system}, но X и Y заданы не в ней, и она не учтена.</translation>
    </message>
    <message>
        <source>{file} says that its times are in {unit}, but they reach {time:g}. Say which unit they have.</source>
        <translation>В {file} указана единица времени {unit}, но значения доходят до {time:g}. Укажите верную единицу.</translation>
    </message>
    <message>
        <source>{file} should hold {promised:,} traces and has {traces:,}: it has been cut short. Get a whole copy.</source>
        <translation>В {file} должно быть трасс: {promised:,}, а есть {traces:,}: файл оборван. Возьмите полную копию.</translation>
    </message>
    <message>
        <source>{file} unpacks to {size}; the limit for a workbook is {limit}. Save the sheet as CSV.</source>
        <translation>{file} после распаковки занимает {size}; предел для книги — {limit}. Сохраните лист как CSV.</translation>
    </message>
    <message>
        <source>{file} was left out. {reason}</source>
        <translation>{file} пропущен. {reason}</translation>
    </message>
    <message>
        <source>{file} was not read as it was written. Install Interwell again.</source>
        <translation>Файл {file} прочитан не так, как был записан. Переустановите Interwell.</translation>
    </message>
    <message>
        <source>{file} was taken as time, and no well has checkshots. Import some, or if it is in depth, change its domain.</source>
        <translation>{file} принят временным, а сейсмокаротажа нет ни в одной скважине. Импортируйте его, а если файл глубинный — смените область.</translation>
    </message>
    <message>
        <source>{file} was taken to hold {meaning}.</source>
        <translation>Принято, что {file} содержит {meaning}.</translation>
    </message>
    <message>
        <source>{file}, line {line}: a point&apos;s X and Y are expected here. Mend the line.</source>
        <translation>{file}, строка {line}: здесь ожидаются X и Y точки. Исправьте строку.</translation>
    </message>
    <message>
        <source>{file}, line {line}: the JSON is damaged or cut short. Export the file again.</source>
        <translation>{file}, строка {line}: JSON повреждён или обрезан. Экспортируйте файл заново.</translation>
    </message>
    <message>
        <source>{file}, line {line}: the count of a line&apos;s points is expected here. Check the count above it.</source>
        <translation>{file}, строка {line}: здесь ожидается число точек линии. Проверьте предыдущее такое число.</translation>
    </message>
    <message>
        <source>{file}, line {line}: the text is not in the {encoding} encoding. Choose another encoding.</source>
        <translation>{file}, строка {line}: текст записан не в кодировке {encoding}. Выберите другую кодировку.</translation>
    </message>
    <message>
        <source>{file}, line {line}: zero bytes in place of text. The file is damaged or cut short. Get a whole copy.</source>
        <translation>{file}, строка {line}: вместо текста нулевые байты. Файл повреждён или оборван. Возьмите полную копию.</translation>
    </message>
    <message>
        <source>{file}, line {line}: {cause}. Mend the line, or import without it.</source>
        <translation>{file}, строка {line}: {cause}. Исправьте строку или импортируйте без неё.</translation>
    </message>
    <message>
        <source>{file}, line {line}: {found} values where {due} are expected. Mend the line.</source>
        <translation>{file}, строка {line}: значений {found}, а должно быть {due}. Исправьте строку.</translation>
    </message>
    <message>
        <source>{file}, line {line}: “{value}” is not a number. Mend the line.</source>
        <translation>{file}, строка {line}: «{value}» — не число. Исправьте строку.</translation>
    </message>
    <message>
        <source>{file}: X = {x:.0f}, Y = {y:.0f} is off any map. The coordinate scalar may be wrong: give the factor.</source>
        <translation>{file}: точки X = {x:.0f}, Y = {y:.0f} нет ни на одной карте. Возможно, неверен масштабный коэффициент координат: задайте множитель.</translation>
    </message>
    <message>
        <source>{file}: X and Y may be swapped: X is about {x:,.0f} and Y about {y:,.0f}. Here X must point east and Y north.</source>
        <translation>{file}: возможно, X и Y перепутаны: X около {x:,.0f}, Y около {y:,.0f}. Здесь ось X должна быть направлена на восток, а Y — на север.</translation>
    </message>
    <message>
        <source>{file}: X and Y were converted from {source} to {target}.</source>
        <translation>{file}: X и Y пересчитаны: {source} → {target}.</translation>
    </message>
    <message>
        <source>{file}: X and Y were taken from bytes {x} and {y}, which put it beside the other data.</source>
        <translation>{file}: X и Y взяты из байтов {x} и {y}, при которых он лежит рядом с остальными данными.</translation>
    </message>
    <message>
        <source>{file}: azimuths were turned by {turn:+.1f}°, from the grid north of {source}.</source>
        <translation>{file}: азимуты повёрнуты на {turn:+.1f}° — они были отсчитаны от севера координатной сетки {source}.</translation>
    </message>
    <message>
        <source>{file}: bad rows left out: {count} (lines {lines}).</source>
        <translation>{file}: пропущено плохих строк: {count} (строки {lines}).</translation>
    </message>
    <message>
        <source>{file}: by bytes {inline} and {crossline}, {traces:,} traces share {bins:,} bins. If these are gathers, stack them first; otherwise choose other bytes.</source>
        <translation>{file}: по байтам {inline} и {crossline} трасс ({traces:,}) больше, чем бинов ({bins:,}). Если это сейсмограммы, сначала просуммируйте их; иначе выберите другие байты.</translation>
    </message>
    <message>
        <source>{file}: bytes {inline} and {crossline} give {inlines:,} × {crosslines:,} bins for {traces:,} traces. They may not hold line numbers: choose other bytes, or read the file as a 2D line.</source>
        <translation>{file}: байты {inline} и {crossline} дают сетку бинов {inlines:,} × {crosslines:,} при числе трасс {traces:,}. Возможно, в них не номера линий: выберите другие байты или прочитайте файл как профиль 2D.</translation>
    </message>
    <message>
        <source>{file}: features without a place were left out: {count:,}.</source>
        <translation>{file}: пропущены объекты без координат: {count:,}.</translation>
    </message>
    <message>
        <source>{file}: give at least three corners that do not lie on one line.</source>
        <translation>{file}: задайте не менее трёх угловых точек, не лежащих на одной прямой.</translation>
    </message>
    <message>
        <source>{file}: give the places of at least two traces of the line.</source>
        <translation>{file}: задайте координаты хотя бы двух трасс профиля.</translation>
    </message>
    <message>
        <source>{file}: in “{value}” the mark may start a fraction or may part the thousands. Say which decimal mark is used.</source>
        <translation>{file}: в «{value}» знак может отделять как дробную часть, так и тысячи. Укажите десятичный знак.</translation>
    </message>
    <message>
        <source>{file}: its bins are only {size:.2g} wide. Check the bytes of X and Y, and their scalar.</source>
        <translation>{file}: размер бина всего {size:.2g}. Проверьте байты X и Y и их множитель.</translation>
    </message>
    <message>
        <source>{file}: its coordinate system ({system}) was not understood. If it is not the project&apos;s, say which it is.</source>
        <translation>{file}: система координат ({system}) не распознана. Если она отличается от системы проекта, укажите её.</translation>
    </message>
    <message>
        <source>{file}: its packed values are damaged. Export the grid again.</source>
        <translation>{file}: сжатые значения повреждены. Экспортируйте грид заново.</translation>
    </message>
    <message>
        <source>{file}: its samples take {found} bytes each, and its sample format needs {width}. Choose the format.</source>
        <translation>{file}: байтов на отсчёт — {found}, а указанному формату нужно {width}. Выберите формат.</translation>
    </message>
    <message>
        <source>{file}: its {format} header is incomplete or damaged. Export the file again.</source>
        <translation>{file}: заголовок {format} неполон или повреждён. Выгрузите файл заново.</translation>
    </message>
    <message>
        <source>{file}: missing azimuths were filled from the nearest station in {wells}.</source>
        <translation>{file}: пропущенные азимуты взяты из ближайшего замера в скважинах: {wells}.</translation>
    </message>
    <message>
        <source>{file}: negative depths were taken as elevations from sea level.</source>
        <translation>{file}: отрицательные глубины приняты за абсолютные отметки.</translation>
    </message>
    <message>
        <source>{file}: negative values were taken as elevations, and their sign changed.</source>
        <translation>{file}: отрицательные значения приняты за абсолютные отметки, и их знак изменён.</translation>
    </message>
    <message>
        <source>{file}: of a repeated top the shallowest was kept ({tops}).</source>
        <translation>{file}: из повторяющихся отбивок оставлены верхние ({tops}).</translation>
    </message>
    <message>
        <source>{file}: rows marked as comments were left out (lines {lines}).</source>
        <translation>{file}: пропущены строки, помеченные как комментарии ({lines}).</translation>
    </message>
    <message>
        <source>{file}: rows of totals were left out (lines {lines}).</source>
        <translation>{file}: пропущены итоговые строки ({lines}).</translation>
    </message>
    <message>
        <source>{file}: rows with a value missing were left out: {count:,} (lines {lines}).</source>
        <translation>{file}: пропущено строк с недостающим значением: {count:,} (строки {lines}).</translation>
    </message>
    <message>
        <source>{file}: some coordinates lie up to {distance:.4g} from the regular grid of bins that is used. Check the bytes of X and Y.</source>
        <translation>{file}: часть координат отклоняется от принятой регулярной сетки бинов на величину до {distance:.4g}. Проверьте байты X и Y.</translation>
    </message>
    <message>
        <source>{file}: the DLIS is damaged or cut short. Get a whole copy.</source>
        <translation>{file}: DLIS повреждён или обрезан. Получите полную копию.</translation>
    </message>
    <message>
        <source>{file}: the KB is below the ground in {wells}. Check both.</source>
        <translation>{file}: в скважинах {wells} стол ротора ниже поверхности земли. Проверьте обе отметки.</translation>
    </message>
    <message>
        <source>{file}: the KBs were taken as heights above the ground, and added to it.</source>
        <translation>{file}: альтитуды приняты за высоту ротора над землёй и сложены с её отметкой.</translation>
    </message>
    <message>
        <source>{file}: the TIFF is damaged or cut short. Export the grid again.</source>
        <translation>{file}: TIFF повреждён или обрезан. Экспортируйте грид заново.</translation>
    </message>
    <message>
        <source>{file}: the angles of {well} describe no borehole, and were left out.</source>
        <translation>{file}: углы скважины {well} не описывают ствол и не использованы.</translation>
    </message>
    <message>
        <source>{file}: the average velocity comes to {speed:,.0f} m/s. Check the units and the columns.</source>
        <translation>{file}: средняя скорость получается {speed:,.0f} м/с. Проверьте единицы и столбцы.</translation>
    </message>
    <message>
        <source>{file}: the azimuths of {well} were turned by {angle:+.2f}° to grid north, to fit its X and Y.</source>
        <translation>{file}: азимуты скважины {well} повёрнуты на {angle:+.2f}° к северу сетки координат, чтобы согласовать их с X и Y.</translation>
    </message>
    <message>
        <source>{file}: the azimuths were taken as from grid north.</source>
        <translation>{file}: азимуты приняты за дирекционные углы.</translation>
    </message>
    <message>
        <source>{file}: the columns were taken by their order, as {meanings}.</source>
        <translation>{file}: столбцы распознаны по порядку: {meanings}.</translation>
    </message>
    <message>
        <source>{file}: the depths reach {depth:,.0f} m, and no hole is so long. Check their unit.</source>
        <translation>{file}: глубины доходят до {depth:,.0f} м, а таких длинных скважин не бывает. Проверьте единицы.</translation>
    </message>
    <message>
        <source>{file}: the depths start again and the hole goes another way, so these were taken as sidetracks: {wells}.</source>
        <translation>{file}: глубины начинаются заново, а ствол уходит в сторону, поэтому выделены боковые стволы: {wells}.</translation>
    </message>
    <message>
        <source>{file}: the depths start again in {wells}, and the shots were taken as one survey. If they are of several holes, name each in a column.</source>
        <translation>{file}: в скважинах {wells} глубины начинаются заново, и замеры приняты за один годограф. Если они из разных стволов, укажите ствол в отдельном столбце.</translation>
    </message>
    <message>
        <source>{file}: the depths start again, so the rows were taken as several runs. If they are of several wells, give each its own file.</source>
        <translation>{file}: глубины начинаются заново, поэтому строки приняты за несколько записей. Если они из разных скважин, сохраните каждую в отдельный файл.</translation>
    </message>
    <message>
        <source>{file}: the geometry of feature {number:,} cannot be read. Export the file again.</source>
        <translation>{file}: не удаётся прочитать геометрию объекта {number:,}. Экспортируйте файл заново.</translation>
    </message>
    <message>
        <source>{file}: the header gives {claimed} samples in a trace, but the traces seem to have {count}. Give the sample count.</source>
        <translation>{file}: по заголовку отсчётов в трассе {claimed}, но похоже, что их {count}. Задайте число отсчётов.</translation>
    </message>
    <message>
        <source>{file}: the header gives {columns:,} × {rows:,} nodes, but there are {found:,} values. Mend the header, or export the grid again.</source>
        <translation>{file}: по заголовку узлов {columns:,} × {rows:,}, а значений в файле {found:,}. Исправьте заголовок или выгрузите сетку заново.</translation>
    </message>
    <message>
        <source>{file}: the header gives {columns} columns and {rows} rows, which cannot be. Export the grid again.</source>
        <translation>{file}: в заголовке невозможные размеры — столбцов {columns}, строк {rows}. Выгрузите сетку заново.</translation>
    </message>
    <message>
        <source>{file}: the header promises {columns:,} × {rows:,} nodes, but there are only {found:,} values. The file has been cut short. Get a whole copy.</source>
        <translation>{file}: по заголовку узлов {columns:,} × {rows:,}, а значений всего {found:,}. Файл оборван. Возьмите полную копию.</translation>
    </message>
    <message>
        <source>{file}: the header&apos;s origin or steps cannot be right. Export the grid again.</source>
        <translation>{file}: начало координат или шаги в заголовке заведомо неверны. Выгрузите сетку заново.</translation>
    </message>
    <message>
        <source>{file}: the last line is shorter than all the others. The file may be cut short.</source>
        <translation>{file}: последняя линия короче всех остальных. Возможно, файл оборван.</translation>
    </message>
    <message>
        <source>{file}: the last line lacks {count:,} of its points. The file has been cut short, or a count is wrong.</source>
        <translation>{file}: в последней линии не хватает точек: {count:,}. Файл оборван или число точек указано неверно.</translation>
    </message>
    <message>
        <source>{file}: the magnetic azimuths were corrected by its declination, {angle:+g}°.</source>
        <translation>{file}: в магнитные азимуты внесено указанное в файле склонение {angle:+g}°.</translation>
    </message>
    <message>
        <source>{file}: the path of {well} differs from the file&apos;s own TVD by up to {misfit:.1f} m.</source>
        <translation>{file}: траектория скважины {well} расходится с TVD из файла на величину до {misfit:.1f} м.</translation>
    </message>
    <message>
        <source>{file}: the rows end at {last:g}, and the header says {stop:g}. The file may have been cut short.</source>
        <translation>{file}: строки кончаются на {last:g}, а в заголовке указано {stop:g}. Возможно, файл оборван.</translation>
    </message>
    <message>
        <source>{file}: the sample format&apos;s code is {code}, which cannot be read. If the file is SEG-Y, choose its format.</source>
        <translation>{file}: формат отсчётов с кодом {code} не поддерживается. Если это SEG-Y, выберите формат вручную.</translation>
    </message>
    <message>
        <source>{file}: the sample interval is {binary} in the binary header and {trace} in the trace headers. Say which is right.</source>
        <translation>{file}: шаг дискретизации равен {binary} в бинарном заголовке и {trace} в заголовках трасс. Укажите верный.</translation>
    </message>
    <message>
        <source>{file}: the seismic datum was taken to be sea level.</source>
        <translation>{file}: за уровень приведения принят уровень моря.</translation>
    </message>
    <message>
        <source>{file}: the times were taken as one-way, since that gives a likely velocity.</source>
        <translation>{file}: времена приняты одинарными, так как это даёт правдоподобную скорость.</translation>
    </message>
    <message>
        <source>{file}: the times were taken as two-way, since that gives a likely velocity.</source>
        <translation>{file}: времена приняты двойными, так как это даёт правдоподобную скорость.</translation>
    </message>
    <message>
        <source>{file}: the tops were taken as depths below sea level, and are then listed from the deepest up in {wells}. If they are elevations, say that the values increase upward.</source>
        <translation>{file}: отбивки приняты за глубины от уровня моря, и тогда в скважинах {wells} они перечислены снизу вверх. Если это абсолютные отметки, укажите, что значения растут вверх.</translation>
    </message>
    <message>
        <source>{file}: the traces differ in length, or a part of the file is damaged. Export it again with traces of one length.</source>
        <translation>{file}: трассы разной длины либо часть файла повреждена. Выгрузите его заново с трассами одной длины.</translation>
    </message>
    <message>
        <source>{file}: the traces start at different times or depths, from {low} to {high}. Export it with one start; or, if the headers are wrong, give the first sample.</source>
        <translation>{file}: трассы начинаются с разных времён или глубин, от {low} до {high}. Выгрузите файл с единым началом записи, а если заголовки неверны — задайте первый отсчёт.</translation>
    </message>
    <message>
        <source>{file}: these columns were not used: {columns}.</source>
        <translation>{file}: не использованы столбцы {columns}.</translation>
    </message>
    <message>
        <source>{file}: this item cannot be written with that extension. Use one of {known}.</source>
        <translation>{file}: этот объект нельзя записать с таким расширением. Укажите одно из: {known}.</translation>
    </message>
    <message>
        <source>{file}: this part of the shapefile is cut short, damaged or from another one. Export it again.</source>
        <translation>{file}: эта часть шейп-файла обрезана, повреждена или относится к другому файлу. Экспортируйте его заново.</translation>
    </message>
    <message>
        <source>{file}: traces left out because they repeat a bin or have no line numbers: {count:,}.</source>
        <translation>{file}: пропущено трасс с повторным бином или без номеров линий: {count:,}.</translation>
    </message>
    <message>
        <source>{file}: traces of {samples:,} samples do not fit its {size:,} bytes. It has been cut short, or is not SEG-Y. Get a whole copy.</source>
        <translation>{file}: длина трассы в отсчётах ({samples:,}) не согласуется с размером файла в байтах ({size:,}). Файл оборван или это не SEG-Y. Возьмите полную копию.</translation>
    </message>
    <message>
        <source>{file}: values so small were taken as seconds.</source>
        <translation>{file}: столь малые значения приняты за секунды.</translation>
    </message>
    <message>
        <source>{file}: values such as {marker} in {names} were kept as data ({count:,} in all).</source>
        <translation>{file}: значения вида {marker} в {names} оставлены как данные (всего {count:,}).</translation>
    </message>
    <message>
        <source>{file}: values such as {marker} in {names} were taken as missing, though the file does not declare them so ({count:,} in all).</source>
        <translation>{file}: значения вида {marker} в {names} приняты за пропуски, хотя в файле это не объявлено (всего {count:,}).</translation>
    </message>
    <message>
        <source>{file}: words in {names} were taken as missing values.</source>
        <translation>{file}: текст в {names} принят за пропуски значений.</translation>
    </message>
    <message>
        <source>{file}: {problem}</source>
        <translation>{file}: {problem}</translation>
    </message>
    <message>
        <source>{file}: {reason}</source>
        <translation>{file}: {reason}</translation>
    </message>
    <message>
        <source>{first:g} – {last:g} {unit}, every {step:g}</source>
        <translation>{first:g} – {last:g} {unit}, шаг {step:g}</translation>
    </message>
    <message>
        <source>{first} − {second}</source>
        <translation>{first} − {second}</translation>
    </message>
    <message>
        <source>{flag} has no effect with the other options given. See interwell simulate --help.</source>
        <translation>{flag} не действует при остальных заданных параметрах. См. interwell simulate --help.</translation>
    </message>
    <message>
        <source>{flag} needs --method {method}.</source>
        <translation>Для {flag} нужен --method {method}.</translation>
    </message>
    <message>
        <source>{flag} {value} needs an equals sign between its two names.</source>
        <translation>В {flag} {value} между двумя именами нужен знак равенства.</translation>
    </message>
    <message>
        <source>{folder} already holds a project. Open it, or choose another folder.</source>
        <translation>В папке {folder} уже есть проект. Откройте его или выберите другую папку.</translation>
    </message>
    <message>
        <source>{folder} cannot be reached. Check that its drive or network share is connected.</source>
        <translation>Папка {folder} недоступна. Проверьте, подключён ли диск или сетевой ресурс.</translation>
    </message>
    <message>
        <source>{folder} cannot be written to ({reason}). Copy the project to another place to make changes.</source>
        <translation>Запись в {folder} невозможна ({reason}). Чтобы вносить изменения, скопируйте проект в другое место.</translation>
    </message>
    <message>
        <source>{folder} holds more than {limit:,} files. Choose a smaller folder.</source>
        <translation>Файлов в папке {folder} больше {limit:,}. Выберите папку поменьше.</translation>
    </message>
    <message>
        <source>{folder} holds no data files.</source>
        <translation>В папке {folder} нет файлов данных.</translation>
    </message>
    <message>
        <source>{folder} is a file, and a project is a folder. Choose another name.</source>
        <translation>{folder} — файл, а проект должен быть папкой. Выберите другое имя.</translation>
    </message>
    <message>
        <source>{folder} is not an Interwell project: it has no interwell.json.</source>
        <translation>{folder} — не проект Interwell: в папке нет interwell.json.</translation>
    </message>
    <message>
        <source>{folder} is open in another Interwell window or command. Close it there to make changes here.</source>
        <translation>Проект {folder} открыт в другом окне или команде Interwell. Закройте его там, чтобы вносить изменения здесь.</translation>
    </message>
    <message>
        <source>{folder} still holds realizations after number {count} from an earlier run.</source>
        <translation>В {folder} от прошлого запуска остались реализации с номерами больше {count}.</translation>
    </message>
    <message>
        <source>{folder} was saved by a newer Interwell, in project format {version}; this one reads up to {known}. Please update Interwell to open it. The project has not been changed.</source>
        <translation>Проект {folder} сохранён более новой версией Interwell в формате {version}; эта версия читает форматы до {known}. Чтобы открыть его, обновите Interwell. Проект не изменён.</translation>
    </message>
    <message>
        <source>{format} cannot hold a rotated grid, so it was resampled onto {columns} × {rows} nodes that run east and north. Irap keeps the rotation.</source>
        <translation>Формат «{format}» не хранит поворот, поэтому сетка пересчитана на узлы {columns} × {rows}, идущие на восток и на север. Irap сохраняет поворот.</translation>
    </message>
    <message>
        <source>{format} needs square cells, so the grid was resampled onto {columns} × {rows} nodes.</source>
        <translation>Формату «{format}» нужны квадратные ячейки, поэтому сетка пересчитана на узлы {columns} × {rows}.</translation>
    </message>
    <message>
        <source>{format} rounds the origin by {shift:.2g}. Irap text keeps it exactly.</source>
        <translation>Формат «{format}» округляет начало координат на {shift:.2g}. Текстовый Irap хранит его точно.</translation>
    </message>
    <message>
        <source>{found} values for {wanted} columns</source>
        <translation>значений {found}, а столбцов {wanted}</translation>
    </message>
    <message>
        <source>{found} values for {wanted} curves</source>
        <translation>значений {found}, а кривых {wanted}</translation>
    </message>
    <message>
        <source>{horizontal}</source>
        <translation>{horizontal}</translation>
    </message>
    <message>
        <source>{hours:.1f} h</source>
        <translation>{hours:.1f} ч</translation>
    </message>
    <message>
        <source>{item} cannot be made from itself. Save it as a new result.</source>
        <translation>Результат «{item}» нельзя получить из него самого. Сохраните его как новый.</translation>
    </message>
    <message>
        <source>{item} has no part {part}. It has: {parts}.</source>
        <translation>В результате «{item}» нет части {part}. Есть: {parts}.</translation>
    </message>
    <message>
        <source>{item} has no table {name}.</source>
        <translation>У объекта {item} нет таблицы {name}.</translation>
    </message>
    <message>
        <source>{item} has no values to outline.</source>
        <translation>В «{item}» нет значений для оконтуривания.</translation>
    </message>
    <message>
        <source>{item} holds categories, and a surface is needed.</source>
        <translation>{item} содержит категории, а нужна поверхность.</translation>
    </message>
    <message>
        <source>{item} holds categories, which have no threshold.</source>
        <translation>{item} содержит категории, к которым порог неприменим.</translation>
    </message>
    <message>
        <source>{item} holds measured depths, which depend on each well&apos;s path and KB. Map the wells&apos; top instead.</source>
        <translation>«{item}» содержит глубины по стволу, которые зависят от траектории и альтитуды каждой скважины. Постройте карту по отбивке скважин.</translation>
    </message>
    <message>
        <source>{item} is blank everywhere.</source>
        <translation>В «{item}» нет ни одного значения.</translation>
    </message>
    <message>
        <source>{item} is in {unit}, and a volume needs depths. Choose a surface in metres or feet.</source>
        <translation>Единица объекта «{item}» — {unit}, а для объёма нужны глубины. Выберите поверхность в метрах или футах.</translation>
    </message>
    <message>
        <source>{item} is kept as it was, because one of its inputs was deleted.</source>
        <translation>Результат «{item}» оставлен без изменений: часть его исходных данных удалена.</translation>
    </message>
    <message>
        <source>{item} is not a cube, a grid or points.</source>
        <translation>{item} — не куб, не сетка и не точки.</translation>
    </message>
    <message>
        <source>{item} is not a table.</source>
        <translation>{item} — не таблица.</translation>
    </message>
    <message>
        <source>{item} is not the kind of data that this job needs.</source>
        <translation>{item}: данные этого вида не подходят для расчёта.</translation>
    </message>
    <message>
        <source>{item} was multiplied by {factor:.5g}, to have the unit and the direction of the first map.</source>
        <translation>Значения «{item}» умножены на {factor:.5g}, чтобы единица и знак были как у первой карты.</translation>
    </message>
    <message>
        <source>{item} was multiplied by {factor:.5g}, to have the unit and the direction of the top.</source>
        <translation>Значения «{item}» умножены на {factor:.5g}, чтобы единица и знак были как у кровли.</translation>
    </message>
    <message>
        <source>{length} ft</source>
        <translation>{length} фт</translation>
    </message>
    <message>
        <source>{length} km</source>
        <translation>{length} км</translation>
    </message>
    <message>
        <source>{length} m</source>
        <translation>{length} м</translation>
    </message>
    <message>
        <source>{md:.1f} m</source>
        <translation>{md:.1f} м</translation>
    </message>
    <message>
        <source>{minutes:.0f} min</source>
        <translation>{minutes:.0f} мин</translation>
    </message>
    <message>
        <source>{name}</source>
        <translation>{name}</translation>
    </message>
    <message>
        <source>{name} (horizon)</source>
        <translation>{name} (горизонт)</translation>
    </message>
    <message>
        <source>{name} along {horizon}</source>
        <translation>{name} по горизонту {horizon}</translation>
    </message>
    <message>
        <source>{name} along {horizon} {offset:+g} {unit}</source>
        <translation>{name} по горизонту {horizon} {offset:+g} {unit}</translation>
    </message>
    <message>
        <source>{name} already exists. Replace it?</source>
        <translation>{name} уже существует. Заменить?</translation>
    </message>
    <message>
        <source>{name} at {level:g} {unit}</source>
        <translation>{name}, срез {level:g} {unit}</translation>
    </message>
    <message>
        <source>{name} holds measured depths, which are not a structure.</source>
        <translation>{name} содержит глубины по стволу, а это не структурная поверхность.</translation>
    </message>
    <message>
        <source>{name} is not shown: it does not meet this cube.</source>
        <translation>{name} не отображается: нет пересечения с этим кубом.</translation>
    </message>
    <message>
        <source>{name} is picked on line numbers. Import its seismic to put it on the map.</source>
        <translation>Горизонт {name} задан номерами линий. Импортируйте его сейсмику, чтобы показать его на карте.</translation>
    </message>
    <message>
        <source>{name}: realization {number} of {count}</source>
        <translation>{name}: реализация {number} из {count}</translation>
    </message>
    <message>
        <source>{note} The same holds for {count:,} more: {names}.</source>
        <translation>{note} То же относится и к другим ({count:,}): {names}.</translation>
    </message>
    <message>
        <source>{note} There are such notes on {count:,} more: {names}.</source>
        <translation>{note} Похожие замечания есть и к другим ({count:,}): {names}.</translation>
    </message>
    <message>
        <source>{old} checkshots give way to {new} at other depths</source>
        <translation>замеры годографа ({old}) заменяются замерами на других глубинах ({new})</translation>
    </message>
    <message>
        <source>{path} could not be written. Check the folder and the free space.</source>
        <translation>Не удалось записать {path}. Проверьте папку и свободное место.</translation>
    </message>
    <message>
        <source>{path} has no well named {wells}. Points without names are known by their rows, as #12.</source>
        <translation>В {path} нет скважины {wells}. Точки без имён задаются номером строки, например #12.</translation>
    </message>
    <message>
        <source>{path} is a folder, and a file is needed.</source>
        <translation>{path} — папка, а нужен файл.</translation>
    </message>
    <message>
        <source>{path} is a link to another place. Put the folder itself there.</source>
        <translation>{path} — ссылка на другое место. Поместите туда саму папку.</translation>
    </message>
    <message>
        <source>{path} is an input, and a result would replace it. Choose another folder.</source>
        <translation>{path} — исходный файл, и результат заменил бы его. Выберите другую папку.</translation>
    </message>
    <message>
        <source>{path} is damaged. Import or compute this item again, or restore the file from a copy.</source>
        <translation>Файл {path} повреждён. Заново импортируйте или рассчитайте этот объект либо восстановите файл из копии.</translation>
    </message>
    <message>
        <source>{path} is damaged. Restore it from a copy of the project.</source>
        <translation>Файл {path} повреждён. Восстановите его из копии проекта.</translation>
    </message>
    <message>
        <source>{path} is missing from the project. Import or compute this item again, or restore the file from a copy.</source>
        <translation>В проекте нет файла {path}. Заново импортируйте или рассчитайте этот объект либо восстановите файл из копии.</translation>
    </message>
    <message>
        <source>{path} was behind the project&apos;s data, and was brought up to date.</source>
        <translation>Файл {path} отставал от данных проекта и был обновлён.</translation>
    </message>
    <message>
        <source>{path} was changed from outside. The work of both sides is kept.</source>
        <translation>Файл {path} изменён извне. Работа обеих сторон сохранена.</translation>
    </message>
    <message>
        <source>{path} was damaged, so its spare copy was opened.</source>
        <translation>Файл {path} повреждён, поэтому открыта его запасная копия.</translation>
    </message>
    <message>
        <source>{path} was missing or damaged, so the list of items was rebuilt from the data.</source>
        <translation>Файл {path} отсутствовал или был повреждён, поэтому список объектов восстановлен по данным.</translation>
    </message>
    <message>
        <source>{path} was not found. It may have been moved or renamed.</source>
        <translation>Не найдено: {path}. Возможно, файл перемещён или переименован.</translation>
    </message>
    <message>
        <source>{path}: a sheet can be saved only as .pdf or .svg.</source>
        <translation>{path}: лист можно сохранить только как .pdf или .svg.</translation>
    </message>
    <message>
        <source>{path}: access is denied. The place may be read-only, or the file open in another program.</source>
        <translation>{path}: нет доступа. Возможно, папка только для чтения или файл открыт в другой программе.</translation>
    </message>
    <message>
        <source>{path}: the disk is full. Free some space and try again.</source>
        <translation>{path}: диск заполнен. Освободите место и повторите.</translation>
    </message>
    <message>
        <source>{path}: {reason}.</source>
        <translation>{path}: {reason}.</translation>
    </message>
    <message>
        <source>{points} has no column of categories. Import a table with X, Y and a facies name or number.</source>
        <translation>В {points} нет столбца категорий. Импортируйте таблицу с X, Y и названием или кодом фации.</translation>
    </message>
    <message>
        <source>{project} (for looking only) — Interwell</source>
        <translation>{project} (только просмотр) — Interwell</translation>
    </message>
    <message>
        <source>{project} copy</source>
        <translation>{project} — копия</translation>
    </message>
    <message>
        <source>{project} had no coordinate system. Its X and Y are unchanged, and taken as {system}.</source>
        <translation>У проекта {project} не было системы координат. Его X и Y не изменились и считаются заданными в {system}.</translation>
    </message>
    <message>
        <source>{project} is in {own}, not in {system}. Open it without a system, or convert it first.</source>
        <translation>Проект {project} ведётся в {own}, а не в {system}. Откройте его, не указывая систему, или сначала пересчитайте.</translation>
    </message>
    <message>
        <source>{project} is open for looking only. Save a copy to make changes.</source>
        <translation>Проект {project} открыт только для просмотра. Чтобы вносить изменения, сохраните копию.</translation>
    </message>
    <message>
        <source>{quantity} above {level:g}</source>
        <translation>{quantity} выше {level:g}</translation>
    </message>
    <message>
        <source>{quantity} map</source>
        <translation>Карта: {quantity}</translation>
    </message>
    <message>
        <source>{quantity} realizations</source>
        <translation>Реализации: {quantity}</translation>
    </message>
    <message>
        <source>{reason}</source>
        <translation>{reason}</translation>
    </message>
    <message>
        <source>{seconds:.0f} s</source>
        <translation>{seconds:.0f} с</translation>
    </message>
    <message>
        <source>{setting}: {value} cannot be used. {reason}</source>
        <translation>{setting}: значение {value} не подходит. {reason}</translation>
    </message>
    <message>
        <source>{size:,.0f} MB</source>
        <translation>{size:,.0f} МБ</translation>
    </message>
    <message>
        <source>{size:,.1f} GB</source>
        <translation>{size:,.1f} ГБ</translation>
    </message>
    <message>
        <source>{size:,.1f} MB</source>
        <translation>{size:,.1f} МБ</translation>
    </message>
    <message>
        <source>{some}… ({count} in all)</source>
        <translation>{some}… (всего {count})</translation>
    </message>
    <message>
        <source>{system} is not a map projection in metres or feet, so a project cannot be kept in it. Choose one that is, such as a UTM zone; files in other systems are converted as they are imported.</source>
        <translation>{system} — не проекция в метрах или футах, и вести в ней проект нельзя. Выберите проекцию, например зону UTM или Гаусса — Крюгера; файлы в других системах пересчитываются при импорте.</translation>
    </message>
    <message>
        <source>{system}, in {unit}</source>
        <translation>{system}, {unit}</translation>
    </message>
    <message>
        <source>{top}: after the tie</source>
        <translation>{top}: после привязки</translation>
    </message>
    <message>
        <source>{top}: before the tie</source>
        <translation>{top}: до привязки</translation>
    </message>
    <message>
        <source>{value:g} {unit}</source>
        <translation>{value:g} {unit}</translation>
    </message>
    <message>
        <source>{value}</source>
        <translation>{value}</translation>
    </message>
    <message>
        <source>{value} (chosen automatically)</source>
        <translation>{value} (выбрано автоматически)</translation>
    </message>
    <message>
        <source>{value} is not a whole number above zero</source>
        <translation>{value} — не целое положительное число</translation>
    </message>
    <message>
        <source>{vertical}</source>
        <translation>{vertical}</translation>
    </message>
    <message>
        <source>{wells}: {note}</source>
        <translation>{wells}: {note}</translation>
    </message>
    <message>
        <source>{well}</source>
        <translation>{well}</translation>
    </message>
    <message>
        <source>{well} ({files}): {difference}</source>
        <translation>{well} ({files}): {difference}</translation>
    </message>
    <message>
        <source>{well}: {difference} ({files})</source>
        <translation>{well}: {difference} ({files})</translation>
    </message>
    <message>
        <source>{what}. Page Up and Page Down step through them.</source>
        <translation>{what}. Листайте клавишами Page Up и Page Down.</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>±{count} traces</source>
        <translation>±{count} трасс</translation>
    </message>
    <message>
        <source>Русский</source>
        <translation>Русский</translation>
    </message>
    <message>
        <source>“{action}” needs data. Import some files first.</source>
        <translation>Для команды «{action}» нужны данные. Сначала импортируйте файлы.</translation>
    </message>
    <message>
        <source>“{action}” needs what the project does not have yet: {items}.</source>
        <translation>Для команды «{action}» в проекте пока не хватает: {items}.</translation>
    </message>
    <message>
        <source>“{extension}” names no grid format. Use one of {known}.</source>
        <translation>«{extension}» не обозначает формат сетки. Укажите одно из: {known}.</translation>
    </message>
    <message>
        <source>“{system}” is not a known coordinate system. Give its code, such as EPSG:32631.</source>
        <translation>Система координат «{system}» неизвестна. Укажите её код, например EPSG:32631.</translation>
    </message>
    <message>
        <source>“{text}” stands among the rows</source>
        <translation>среди строк данных стоит «{text}»</translation>
    </message>
    <message>
        <source>“{value}” in column {column} is not a number</source>
        <translation>«{value}» в столбце {column} — не число</translation>
    </message>
</context>
</TS>
