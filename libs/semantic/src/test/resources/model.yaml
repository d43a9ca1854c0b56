format: 1
name: library
sources:
  towns: {inputs: [{file: towns.csv}]}
  readers: {inputs: [{file: readers.csv}], event_time: day}
  loans: {inputs: [{file: loans.csv}], event_time: day}
  debts: {inputs: [{file: debts.csv}], event_time: day}
dimensions:
  date: {calendar: day}
  town: {source: towns, key: [name]}
  reader: {source: readers, key: [card], parents: {town: {key: [town]}}, track: [town]}
facts:
  loan:
    source: loans
    dimensions: {reader: {key: [card]}, date: {key: [day]}}
    attributes: [book]
    measures: {fines: {sum: amount}, loans: {count: "*"}, usual_fine: {median: amount}}
  debt:
    source: debts
    dimensions: {reader: {key: [card]}, date: {key: [day]}}
    snapshot: {along: date, series: [reader]}
    measures: {owed: {sum: amount}}
measures:
  owed_per_loan: owed / loans
  share: 100 * fines / total(fines, reader)
  before: previous(fines, date)
  so_far: running_total(fines, date)
  usual_so_far: running_total(usual_fine, date)
  seats: dhondt(loans, 3, reader)

# Each tile's title names its file in golden/.
dashboards:
  queries:
    pages:
      all:
        tiles:
          - title: totals
            type: table
            query: {measures: [fines, loans], rows: [reader.town.name], columns: [date.year], totals: true}
          - title: filters
            type: table
            query:
              measures: [usual_fine]
              rows: [date.month_name]
              filters:
                - {field: book, op: not_in, value: [Ulysses, "O'Hara"]}
                - {field: reader.card, op: contains, value: R}
                - {field: date.month_name, op: between, value: [January, March]}
                - {field: loans, op: gt, value: 0}
              order: [-usual_fine]
              limit: 5
          - title: drill-across
            type: table
            query: {measures: [owed_per_loan], rows: [date.year], filters: [{field: reader.town.name, op: ne, value: Cromer}]}
          - title: share-of-total
            type: table
            query: {measures: [share], rows: [reader.card]}
          - title: current-versions
            type: table
            query: {measures: [fines], rows: [reader.town.name], history: current, asOf: "2024-03-01"}
          - title: previous
            type: table
            query: {measures: [fines, before], rows: [book, date.year_month]}
          - title: running-total
            type: table
            query: {measures: [so_far, usual_so_far], rows: [book, date.year_month]}
          - title: top-cells
            type: table
            query: {measures: [fines], rows: [date.year, book], top: {n: 1, by: fines, per: [date.year]}}
          - title: top-rows
            type: table
            query: {measures: [fines], rows: [book], columns: [date.year_month], top: {n: 1, by: fines, of: [book]}}
          - title: seats
            type: table
            query: {measures: [seats], rows: [reader.town.name]}
          - title: current-members
            type: table
            query: {rows: [reader.card, reader.town.name]}
