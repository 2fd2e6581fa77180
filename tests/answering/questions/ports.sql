-- Added to the example catalogue for the questions about places. The figures are made up.
CREATE TABLE puertos (id INTEGER PRIMARY KEY, nombre TEXT, pais TEXT, clase TEXT, calado INTEGER, amarres INTEGER);
CREATE TABLE cabos (nombre TEXT, pais TEXT, altura INTEGER);

INSERT INTO puertos VALUES
    (1, 'Cartagena', 'España', 'arsenal', 11, 40), (2, 'Cartagena', 'Colombia', 'terminal', 16, 25),
    (3, 'Vigo', 'España', 'terminal', 17, 30), (4, 'Valparaíso', 'Chile', 'fondeadero', 14, 10);
INSERT INTO cabos VALUES ('Finisterre', 'España', 140), ('Hornos', 'Chile', 420);
