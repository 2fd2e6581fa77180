-- An ordinary database, made up, in SQL that both SQLite and PostgreSQL run. Its questions are in shop.txt.
CREATE TABLE fabricantes (id INTEGER PRIMARY KEY, nombre TEXT);
INSERT INTO fabricantes VALUES (1, 'Solmar'), (2, 'Brisa'), (3, 'Peña'), (4, 'Pena');

CREATE TABLE tbl_productos (
    id INTEGER PRIMARY KEY, nombre TEXT, precio NUMERIC, "pesoKg" TEXT, stock INTEGER, activo BOOLEAN,
    fabricante_id INTEGER  -- Its key is not declared.
);
INSERT INTO tbl_productos VALUES
    (1, 'Ancla pequeña', 40, '9', 5, TRUE, 1),
    (2, 'Ancla grande', 120, '25', 0, TRUE, 1),
    (3, 'Brújula náutica', 15.5, '0,5', 12, FALSE, 2),
    (4, 'Manual de C#', 30, '1', 3, TRUE, 3),
    (5, 'Manual de C', 20, '1', 7, TRUE, 2);

CREATE TABLE oficinas (codigo TEXT PRIMARY KEY, ciudad TEXT, telefono TEXT);
INSERT INTO oficinas VALUES ('N', 'Vigo', '986000001'), ('S', 'Cádiz', '956000002');

CREATE TABLE empleados (
    id INTEGER PRIMARY KEY, nombre TEXT, apellido1 TEXT, apellido2 TEXT, fecha_nacimiento DATE, salario INTEGER,
    contraseña TEXT, oficina TEXT REFERENCES oficinas, jefe INTEGER
);
INSERT INTO empleados VALUES
    (1, 'Ana', 'Roca', 'Gil', '1970-05-01', 3000, 'a1', 'N', NULL),
    (2, 'Luis', 'Vela', 'Roca', '1985-02-10', 2000, 'b2', 'N', 1),
    (3, 'Ana', 'Remo', NULL, '1999-12-31', 1500, 'c3', 'S', 2);

CREATE TABLE clientes (id INTEGER PRIMARY KEY, nombre TEXT, ciudad TEXT, fax TEXT, token UUID);
INSERT INTO clientes VALUES
    (1, 'Astilleros Norte', 'Vigo', '111', '00000000-0000-4000-8000-000000000001'),
    (2, 'Redes del Sur', 'Málaga', NULL, '00000000-0000-4000-8000-000000000002'),
    (3, 'Velas Levante', NULL, '', '00000000-0000-4000-8000-000000000003');

CREATE TABLE pedidos (
    id INTEGER PRIMARY KEY, fecha TIMESTAMP, fecha_entrega DATE, estado TEXT,
    cliente_id INTEGER REFERENCES clientes, empleado_id INTEGER REFERENCES empleados
);
INSERT INTO pedidos VALUES
    (10, '2023-12-31 18:30:00', '2024-01-05', 'Entregado', 1, 2),
    (11, '2024-01-15 09:00:00', '2024-02-01', 'Entregado', 1, 3),
    (12, '2024-03-10 12:00:00', NULL, 'Pendiente', 2, 2);

CREATE TABLE lineas (
    pedido_id INTEGER REFERENCES pedidos, producto_id INTEGER REFERENCES tbl_productos, cantidad INTEGER,
    precio_unidad NUMERIC, PRIMARY KEY (pedido_id, producto_id)
);
INSERT INTO lineas VALUES (10, 1, 2, 40), (10, 3, 4, 15), (11, 1, 2, 40), (12, 2, 1, 120), (12, 3, 1, 15);

CREATE TABLE pagos (
    cliente_id INTEGER REFERENCES clientes, recibo TEXT, fecha DATE, importe NUMERIC, PRIMARY KEY (cliente_id, recibo)
);
INSERT INTO pagos VALUES (1, 'R1', '2024-01-10', 140), (1, 'R2', '2024-02-10', 80), (2, 'R1', '2024-03-20', 80);

CREATE TABLE reclamaciones (
    id INTEGER PRIMARY KEY, asunto TEXT, cliente INTEGER, recibo TEXT,
    FOREIGN KEY (recibo, cliente) REFERENCES pagos (recibo, cliente_id)
);
INSERT INTO reclamaciones VALUES (1, 'Cobro doble', 1, 'R2');

CREATE TABLE temas (id INTEGER PRIMARY KEY, nombre TEXT);
INSERT INTO temas VALUES (1, 'PESCA ARTESANAL'), (2, 'PESCA DE ALTURA');
CREATE TABLE cursos (id INTEGER PRIMARY KEY, nombre TEXT);
INSERT INTO cursos VALUES (1, 'Iniciación'), (2, 'Maestría');
CREATE TABLE curso_tema (curso_id INTEGER REFERENCES cursos, tema_id INTEGER REFERENCES temas);
INSERT INTO curso_tema VALUES (1, 1), (2, 1), (2, 2);
