models:
  nursery: &nursery
    sources:
      orders: {inputs: [{file: orders.csv}], event_time: booked}
      frosts: {inputs: [{file: frosts.csv}]}
    dimensions:
      date: {calendar: day}
      clock: {calendar: minute}
    facts:
      order:
        source: orders
        dimensions: {sent: {dimension: date, key: [sent]}, booked: {dimension: clock, key: [booked]}}
        attributes: [plant]
        measures: {pots: {sum: pots}, kinds: {count_distinct: plant}}
      frost: {source: frosts, dimensions: {sent: {dimension: date, key: [night]}}, measures: {frosts: {count: "*"}}}
    measures:
      before: previous(pots, sent)
      last_year: previous(pots, sent.year)
      two_before: previous(before, sent)
      so_far: running_total(pots, sent)
      kinds_so_far: running_total(kinds, sent)
      all_before: total(before, plant)
      booked_before: previous(pots, booked)
      booked_so_far: running_total(pots, booked)
  # Nothing was sent in 2022, so the calendar lacks that year. One order is not sent yet.
  orders: &orders
    frosts.csv: "night\n2023-11-30\n"
    orders.csv: |
      booked,sent,plant,pots
      2021-11-01 08:10,2021-11-10,fern,1
      2021-11-01 11:40,2021-12-20,moss,10
      2023-01-02 09:00,2023-01-15,fern,2
      2023-02-01 09:00,2023-02-03,sage,100
      2023-02-02 09:00,,moss,1000

cases:
  an earlier period brings its cells, so that rows add up to their total:
    steps:
      - model: *nursery
      - load: *orders
      # A month after fern's last order is the 15th, which is past the fact's last day but in its last month.
      - query: {measures: [pots, before], rows: [plant], totals: true, filters: [{field: sent.year_month, op: eq, value: "2023-02"}]}
        rows: [[fern, null, 2], [sage, 100, null], [(all), 100, 2]]
      - query: {measures: [pots, before], rows: [sent.year]}
        rows: [[2021, 11, null], [2022, null, 11], [2023, 102, null], [null, 1000, null]]
      - query: {measures: [last_year], rows: [sent.year_month]}
        rows: [["2022-11", 1], ["2022-12", 10]]
      - query: {measures: [two_before], rows: [sent.year_month]}
        rows: [["2022-01", 1], ["2022-02", 10]]

  no cell comes after the fact's last period, whatever other facts and the calendar have:
    steps:
      - model: *nursery
      - load: *orders
      - query: {measures: [before, frosts], rows: [sent.year_month], filters: [{field: sent.year, op: eq, value: 2023}]}
        rows: [["2023-02", 2, 0], ["2023-11", null, 1]]
      - query: {measures: [before], rows: [plant], filters: [{field: sent.year_month, op: eq, value: "2023-03"}]}
        rows: []
      - query: {measures: [so_far], rows: [sent.year_month], asOf: "2022-06-01"}
        rows: [["2021-11", 1], ["2021-12", 11]]

  a running total goes on from its first period to the fact's last:
    steps:
      - model: *nursery
      - load: *orders
      - query: {measures: [so_far], rows: [plant, sent.year], filters: [{field: sent.year, op: not_null}]}
        rows: [[fern, 2021, 1], [fern, 2022, 1], [fern, 2023, 3], [moss, 2021, 10], [moss, 2022, 10], [moss, 2023, 10], [sage, 2023, 100]]
      - query: {measures: [so_far, kinds_so_far], rows: [sent.year]}
        rows: [[2021, 11, 2], [2022, 11, 2], [2023, 113, 3], [null, 1113, 3]]
      # The filter on the plant does not move the fact's last month, and the one on the month picks the periods.
      - query:
          measures: [so_far]
          rows: [sent.year, sent.month_name]
          filters: [{field: plant, op: eq, value: fern}, {field: sent.month, op: in, value: [2, 11]}]
        rows: [[2021, November, 1], [2022, February, 1], [2022, November, 1], [2023, February, 1]]

  a calendar of minutes has the hours in which nothing happened, and only the times in use:
    steps:
      - model: *nursery
      - load: *orders
      - query: {measures: [pots, booked_before, booked_so_far], rows: [booked.date, booked.hour], asOf: "2022-01-01"}
        rows: [["2021-11-01", 8, 1, null, 1], ["2021-11-01", 9, null, 1, 1], ["2021-11-01", 10, null, null, 1], ["2021-11-01", 11, 10, null, 11]]
      - query: {measures: [booked_before, booked_so_far], rows: [plant, booked.time], asOf: "2022-01-01"}
        rows: [[fern, "2021-11-01T08:10:00", null, 1], [fern, "2021-11-01T11:40:00", 1, 1], [moss, "2021-11-01T11:40:00", null, 10]]

  a function of time brings no cells from within a total or an order:
    steps:
      - model: *nursery
      - load: *orders
      - query: {measures: [pots, all_before], rows: [plant], order: [before], filters: [{field: sent.year_month, op: eq, value: "2023-02"}]}
        rows: [[sage, 100, 2]]

  an earlier period is empty in a total that has no period:
    steps:
      - model: *nursery
      - load: *orders
      - query: {measures: [before], rows: [plant], columns: [sent.year], totals: true}
        rows:
          - [fern, 2022, 1]
          - [moss, 2022, 10]
          - [fern, (all), null]
          - [moss, (all), null]
          - [sage, (all), null]
          - [(all), 2022, 11]
          - [(all), (all), null]

  rows are ranked by an earlier period only where their totals have a period:
    steps:
      - model: *nursery
      - load: *orders
      - {query: {measures: [before], rows: [plant], columns: [sent.year], top: {n: 1, of: [plant]}}, refused: [before, no period]}
      - query: {measures: [before], rows: [plant], columns: [sent.year], top: {n: 1, of: [plant]}, filters: [{field: sent.year, op: eq, value: 2022}]}
        rows: [[moss, 2022, 10]]
