-- A small catalogue of books about the sea, on the subjects of mar.txt. The numbers of pages are only illustrative.
CREATE TABLE documentos (id INTEGER PRIMARY KEY, titulo TEXT NOT NULL, año INTEGER, paginas INTEGER);
CREATE TABLE autores (id INTEGER PRIMARY KEY, nombre TEXT NOT NULL);
CREATE TABLE materias (id INTEGER PRIMARY KEY, nombre TEXT NOT NULL);
CREATE TABLE documento_autor (documento_id INTEGER REFERENCES documentos, autor_id INTEGER REFERENCES autores);
CREATE TABLE documento_materia (documento_id INTEGER REFERENCES documentos, materia_id INTEGER REFERENCES materias);

INSERT INTO documentos VALUES
    (1, 'Veinte mil leguas de viaje submarino', 1870, 480), (2, 'El faro del fin del mundo', 1905, 190),
    (3, 'Moby Dick', 1851, 720), (4, 'El viejo y el mar', 1952, 120), (5, 'El mar que nos rodea', 1951, 280),
    (6, 'El mundo del silencio', 1953, 260), (7, 'Gran Sol', 1957, 240), (8, 'Sotileza', 1885, 380),
    (9, 'Trafalgar', 1873, 200), (10, 'La isla del tesoro', 1883, 300), (11, 'Lazarillo de Tormes, segunda parte', 1555, NULL);
INSERT INTO autores VALUES
    (1, 'Verne, Jules'), (2, 'Melville, Herman'), (3, 'Hemingway, Ernest'), (4, 'Carson, Rachel'),
    (5, 'Cousteau, Jacques'), (6, 'Dumas, Frédéric'), (7, 'Aldecoa, Ignacio'), (8, 'Pereda, José María de'),
    (9, 'Pérez Galdós, Benito'), (10, 'Stevenson, Robert Louis');
INSERT INTO materias VALUES
    (1, 'NAVES SUBMARINAS TRIPULADAS'), (2, 'LUCES DE NAVEGACION'), (3, 'PIRATERIA'), (4, 'BUQUES'),
    (5, 'PESCA DE ALTURA'), (6, 'PESCA ARTESANAL'), (7, 'PESCADORES'), (8, 'MAREAS'), (9, 'CORRIENTES MARINAS'),
    (10, 'ORGANISMOS MARINOS'), (11, 'ATUNES');
INSERT INTO documento_autor VALUES
    (1, 1), (2, 1), (3, 2), (4, 3), (5, 4), (6, 5), (6, 6), (7, 7), (8, 8), (9, 9), (10, 10);
INSERT INTO documento_materia VALUES
    (1, 1), (1, 10), (2, 2), (2, 3), (3, 4), (3, 5), (4, 6), (4, 7), (5, 8), (5, 9), (5, 10), (6, 10), (7, 5), (7, 7),
    (8, 6), (8, 7), (9, 4), (10, 3), (10, 4), (11, 11);
