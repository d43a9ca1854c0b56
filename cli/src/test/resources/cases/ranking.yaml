models:
  ferry: &ferry
    sources: {trips: {inputs: [{file: trips.csv}]}}
    facts:
      trip:
        source: trips
        attributes: [coast, port, year]
        measures: {cars: {sum: cars}, boats: {count_distinct: boat}}
  # By their totals of cars the ports are Oban 12, Uig 11, then Wick and the one with no name, 9 each. Wick has the largest cell.
  trips: &trips
    trips.csv: |
      coast,port,year,boat,cars
      West,Oban,2022,Tern,4
      West,Oban,2023,Tern,4
      West,Oban,2024,Tern,4
      West,Uig,2022,Skua,3
      West,Uig,2022,Auk,3
      West,Uig,2024,Skua,5
      East,Wick,2023,Auk,9
      East,,2022,Auk,1
      East,,2024,Auk,8

cases:
  the top rows are ranked by their totals, and keep all of their cells:
    steps:
      - model: *ferry
      - load: *trips
      - query: {measures: [cars], rows: [port], columns: [year], top: {n: 2, of: [port]}}
        rows: [[Oban, 2022, 4], [Oban, 2023, 4], [Oban, 2024, 4], [Uig, 2022, 6], [Uig, 2024, 5]]
      - query: {measures: [cars], rows: [port], columns: [year], top: {n: 2}}
        rows: [[Wick, 2023, 9], [null, 2024, 8]]
      - query: {measures: [cars], rows: [port], columns: [year], top: {n: 1, by: -cars, of: [port]}}
        rows: [[Wick, 2023, 9], [null, 2022, 1], [null, 2024, 8]]

  the total that is ranked comes from the facts:
    steps:
      - model: *ferry
      - load: *trips
      # Oban's cells add up to three boats, as Uig's do, but it has only one.
      - query: {measures: [cars], rows: [port], columns: [year], top: {n: 1, by: boats, of: [port]}}
        rows: [[Uig, 2022, 6], [Uig, 2024, 5]]

  top rows can be taken for each group, by a field, and among the cells that pass a filter:
    steps:
      - model: *ferry
      - load: *trips
      - query: {measures: [cars], rows: [coast, port], columns: [year], top: {n: 1, per: [coast], of: [port]}, filters: [{field: year, op: ne, value: 2023}]}
        rows: [[East, null, 2022, 1], [East, null, 2024, 8], [West, Uig, 2022, 6], [West, Uig, 2024, 5]]
      - query: {rows: [port], columns: [year], top: {n: 1, by: port, of: [port]}}
        rows: [[Wick, 2023]]
      - query: {measures: [cars], rows: [port], columns: [year], top: {n: 1, of: [port]}, filters: [{field: cars, op: ge, value: 6}]}
        rows: [[Uig, 2022, 6]]
      - {query: {measures: [cars], rows: [port], columns: [year], top: {n: 1, by: year, of: [port]}}, refused: [port, year]}
      - {query: {measures: [cars], rows: [port], top: {n: 1, of: [coast]}}, refused: [coast, rows or columns]}
