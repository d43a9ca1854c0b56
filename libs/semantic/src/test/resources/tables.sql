-- The tables of model.yaml, as a load would leave them. The reader r1 moves from Ayr to Bude on 1 February.
CREATE TABLE _loads (id, name) AS VALUES (1, 'loans.csv');

CREATE TABLE dim_date AS
SELECT CAST(strftime(day, '%Y%m%d') AS BIGINT) AS date_tk, CAST(day AS DATE) AS date, year(day) AS year,
  monthname(day) AS month_name, strftime(day, '%Y-%m') AS year_month
FROM range(DATE '2024-01-01', DATE '2025-01-01', INTERVAL 1 DAY) AS days (day);

CREATE TABLE dim_town (
  town_tk BIGINT, version BIGINT, date_from TIMESTAMP, date_to TIMESTAMP, is_current BOOLEAN, name TEXT, _member TEXT);
INSERT INTO dim_town VALUES
  (0, 1, '1900-01-01', NULL, TRUE, 'UNKNOWN', NULL),
  (1, 1, '2024-01-01', NULL, TRUE, 'Ayr', 'Ayr'),
  (2, 1, '2024-01-01', NULL, TRUE, 'Bude', 'Bude');

CREATE TABLE dim_reader (
  reader_tk BIGINT, version BIGINT, date_from TIMESTAMP, date_to TIMESTAMP, is_current BOOLEAN, card TEXT,
  town_tk BIGINT, _member TEXT);
INSERT INTO dim_reader VALUES
  (0, 1, '1900-01-01', NULL, TRUE, 'UNKNOWN', 0, NULL),
  (1, 1, '2024-01-01', '2024-02-01', FALSE, 'r1', 1, 'r1'),
  (2, 2, '2024-02-01', NULL, TRUE, 'r1', 2, 'r1'),
  (3, 1, '2024-01-01', NULL, TRUE, 'r2', 1, 'r2'),
  (4, 1, '2024-01-01', NULL, TRUE, 'r3', 2, 'r3');

CREATE TABLE fact_loan (
  fact_loan_tk BIGINT, reader_tk BIGINT, date_tk BIGINT, book TEXT, fines DECIMAL(9,2), usual_fine DECIMAL(9,2),
  _time TIMESTAMP, _load BIGINT, _line BIGINT);
INSERT INTO fact_loan VALUES
  (1, 1, 20240105, 'Emma', 1, 1, '2024-01-05', 1, 2),
  (2, 3, 20240106, 'Kim', 20, 20, '2024-01-06', 1, 3),
  (3, 2, 20240210, 'Kim', 4, 4, '2024-02-10', 1, 4),
  (4, 4, 20240211, 'Emma', 8, 8, '2024-02-11', 1, 5),
  (5, 3, 20240420, 'Kim', 16, 16, '2024-04-20', 1, 6);

CREATE TABLE fact_debt (
  fact_debt_tk BIGINT, reader_tk BIGINT, date_tk BIGINT, owed DECIMAL(9,2), _time TIMESTAMP, _key_reader TEXT);
INSERT INTO fact_debt VALUES
  (1, 1, 20240131, 1, '2024-01-31', 'r1'),
  (2, 3, 20240131, 20, '2024-01-31', 'r2'),
  (3, 2, 20240229, 5, '2024-02-29', 'r1');
