models:
  tanks: &tanks
    sources: {soundings: {inputs: [{file: "soundings*.csv"}], load: incremental, event_time: taken}}
    dimensions: {date: {calendar: second}, boat: {source: soundings, key: {name: boat}}}
    facts:
      sounding:
        source: soundings
        dimensions: {date: {key: [taken]}, boat: {key: [boat]}}
        attributes: [tank, grade]
        snapshot: {along: date, series: [boat]}
        measures:
          aboard: {sum: litres}
          at_start: {sum: litres, over_time: first}
          fullest: {max: litres, over_time: all}
      # Each line repeats the boat's draught.
      visit:
        source: soundings
        grain: [taken, boat]
        dimensions: {date: {key: [taken]}, boat: {key: [boat]}}
        snapshot: {along: date, series: [boat]}
        measures: {draught: {sum: draught}}
  soundings: &soundings
    soundings.csv: |
      taken,boat,tank,grade,litres,draught
      2021-09-03 07:00:10,Tern,fore,summer,400,3
      2021-09-03 07:00:10,Tern,aft,summer,250,3
      2021-09-24 07:30:00,Tern,fore,summer,90,2
      2021-09-12 16:45:30,Skua,aft,summer,600,5
      2021-10-08 07:00:00,Tern,fore,winter,500,4

cases:
  a level is each series' last or first in the cell and is not added up over time:
    steps:
      - model: *tanks
      - load: *soundings
      - query: {measures: [aboard, at_start, fullest], rows: [date.month], totals: true}
        rows: [[9, 690, 1250, 600], [10, 500, 500, 500], [(all), 1100, 1250, 600]]
      - {query: {measures: [aboard], filters: [{field: date.day, op: le, value: 3}]}, rows: [[650]]}
      - {query: {measures: [aboard, draught], asOf: "2021-09-20T00:00:00"}, rows: [[1250, 8]]}
      - {query: {measures: [aboard, draught], rows: [boat.name], totals: true}, rows: [[Tern, 500, 4], [Skua, 600, 5], [(all), 1100, 9]]}
      - query: {measures: [aboard], rows: [date.time, tank], top: {n: 1, by: aboard, per: [date.time]}, filters: [{field: date.hour, op: eq, value: 7}]}
        rows: [["2021-09-03T07:00:10", fore, 400], ["2021-09-24T07:30:00", fore, 90], ["2021-10-08T07:00:00", fore, 500]]

  other fields and filters apply after the latest rows are picked:
    steps:
      - model: *tanks
      - load: *soundings
      - {query: {measures: [aboard], rows: [tank]}, rows: [[fore, 500], [aft, 600]]}
      - {query: {measures: [aboard], filters: [{field: grade, op: eq, value: summer}]}, rows: [[600]]}

  a snapshot that arrives in parts and out of order is the same snapshot:
    steps:
      - model: *tanks
      - load: {soundings2.csv: "taken,boat,tank,grade,litres,draught\n2021-09-24 07:30:00,Tern,fore,summer,90,2\n"}
      - load: {soundings1.csv: "taken,boat,tank,grade,litres,draught\n2021-09-03 07:00:10,Tern,aft,summer,250,3\n2021-09-24 07:30:00,Tern,aft,summer,7,2\n"}
      - {query: {measures: [aboard, at_start, draught]}, rows: [[97, 250, 2]]}
      - {table: fact_visit, count: 2}
