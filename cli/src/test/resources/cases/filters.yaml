models:
  ferry: &ferry
    sources: {tickets: {inputs: [{file: tickets.csv}], event_time: booked}}
    dimensions:
      date: {calendar: day}
      route: {source: tickets, key: {name: route}}
    facts:
      ticket:
        source: tickets
        dimensions: {route: {key: [route]}, booked: {dimension: date, key: [booked]}, used: {dimension: date, key: [used]}}
        attributes: [class]
        measures: {takings: {sum: fare}, mean_fare: {avg: fare}}
      # Each ticket repeats its booking's fee.
      booking: {source: tickets, grain: [booking], dimensions: {route: {key: [route]}}, measures: {fees: {sum: fee}}}
  tickets: &tickets
    tickets.csv: |
      booking,booked,used,route,class,fare,fee
      B1,2020-12-29,2021-01-03,Sound,deck,1,7
      B1,2020-12-29,2021-01-03,Sound,cabin,20,7
      B2,2021-01-02,,Sound,deck,300,7
      B3,2021-08-14,2022-05-02,Fjord,<i>100%</i>,4000,9
      B4,2021-08-14,2021-08-14,Fjord,deck,50000,9

cases:
  each role of a calendar has its own dates and weeks are ISO:
    steps:
      - model: *ferry
      - load: *tickets
      - query: {measures: [takings], rows: [booked.year, used.year], totals: true}
        rows:
          - [2020, 2021, 21]
          - [2021, 2021, 50000]
          - [2021, 2022, 4000]
          - [2021, null, 300]
          - [2020, (all), 21]
          - [2021, (all), 54300]
          - [(all), (all), 54321]
      - query: {measures: [takings], rows: [booked.weekday, booked.week_year, booked.week, booked.quarter], order: [booked.weekday, booked.week]}
        rows: [[Tuesday, 2020, 53, 4, 21], [Saturday, 2021, 32, 3, 54000], [Saturday, 2020, 53, 1, 300]]

  each operator picks its facts:
    steps:
      - model: *ferry
      - load: *tickets
      - {query: {measures: [takings], filters: [{field: booked.date, op: between, value: ["2020-12-29", "2021-01-02"]}]}, rows: [[321]]}
      - {query: {measures: [takings], filters: [{field: used.year, op: ne, value: 2021}]}, rows: [[4300]]}
      - {query: {measures: [takings], filters: [{field: used.year, op: is_null}]}, rows: [[300]]}
      - {query: {measures: [takings], filters: [{field: used.year, op: not_null}, {field: class, op: not_in, value: [deck]}]}, rows: [[4020]]}
      - {query: {measures: [takings], rows: [class], filters: [{field: class, op: contains, value: "%"}]}, rows: [[<i>100%</i>, 4000]]}
      - {query: {measures: [takings], rows: [class], filters: [{field: takings, op: gt, value: 20}]}, rows: [[deck, 50301], [<i>100%</i>, 4000]]}
      - {query: {measures: [takins]}, refused: [takins, takings]}

  a value that is repeated on each line counts once and a mean is of the lines:
    steps:
      - model: *ferry
      - load: *tickets
      - query: {measures: [takings, fees, mean_fare], rows: [route.name], totals: true}
        rows: [[Sound, 321, 14, 107], [Fjord, 54000, 18, 27000], [(all), 54321, 32, 10864.2]]
      - query: {measures: [takings], rows: [route.name, class], top: {n: 1, by: takings, per: [route.name]}}
        rows: [[Sound, deck, 301], [Fjord, deck, 50000]]
