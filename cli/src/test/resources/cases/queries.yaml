models:
  library: &library
    sources:
      loans: {inputs: [{file: loans.csv}], event_time: lent}
      shelves: {inputs: [{file: shelves.csv}]}
    dimensions:
      date: {calendar: day}
      branch: {source: shelves, key: {name: branch}}
      reader:
        source: loans
        key: [card]
        attributes: {town: town, age_group: {value: age, bands: [9, 18]}}
        track: [town]
    facts:
      loan:
        source: loans
        dimensions:
          branch: {key: [branch]}
          reader: {key: [card]}
          lent: {dimension: date, key: [lent]}
          back: {dimension: date, key: [back]}
        attributes: [weeks]
        measures:
          fines: {sum: fine}
          weeks: {sum: weeks}
          loans: {count: "*"}
          readers: {count_distinct: card}
          usual_fine: {median: fine}
          usual_cost: {median: fine * card}
          last_back: {max: back}
      shelf: {source: shelves, dimensions: {branch: {key: [branch]}}, measures: {books: {sum: books}}}
    measures:
      fine_per_week: fines / weeks
      reader_share: fines / total(fines, reader)
      all_fines: total(fines)
      loans_per_book: loans / total(books, reader)
      fines_so_far: running_total(fines, lent)
      readers_so_far: running_total(readers, lent)
      fines_before: previous(fines, lent)
      fines_a_year_before: previous(fines, lent.year)
  loans: &loans
    loans.csv: |
      lent,back,branch,card,town,age,weeks,fine
      2023-12-30,2024-01-20,Hill,1,Ayr,8,3,0.01
      2024-01-05,,Hill,2,Bude,40,2,0.02
      2024-01-05,2024-01-19,Quay,2,Bude,40,2,4
      2024-12-02,2024-12-09,Van,1,Bude,8,1,10
      2024-12-03,2024-12-09,Quay,3,Ayr,12,0,
    shelves.csv: "branch,books\nHill,10\nHill,30\nQuay,5\nAnnex,7\n"
  poll: &poll
    sources:
      counts: {inputs: [{file: counts.csv}], event_time: at}
      wards: {inputs: [{file: wards.csv}]}
    dimensions:
      date: {calendar: minute}
      ward: {source: wards, key: {name: ward}, attributes: [side]}
      list: {source: counts, key: {name: list}, attributes: [bloc], track: [bloc]}
    facts:
      count:
        source: counts
        dimensions: {date: {key: [at]}, ward: {key: [ward]}, list: {key: [list]}}
        snapshot: {along: date, series: [ward]}
        measures: {votes: {sum: votes}}
      ward: {source: wards, dimensions: {ward: {key: [ward]}}, measures: {seats: {sum: seats}}}
    measures:
      won: dhondt(votes, total(seats, date), list, ward)
      won_at_large: dhondt(votes, total(seats, date), list)
      first_place: dhondt(votes, 1, list, ward)
  counts: &counts
    wards.csv: "ward,side,seats\nMill,North,2\nDock,North,3\n"
    counts.csv: |
      at,ward,list,bloc,votes
      2024-05-02 20:00,Mill,Oak,Old,10
      2024-05-02 20:00,Mill,Elm,Old,90
      2024-05-02 21:00,Mill,Oak,Old,200
      2024-05-02 21:00,Mill,Elm,Old,100
      2024-05-02 22:00,Dock,Oak,Old,0
      2024-05-02 22:00,Dock,Elm,New,70
      2024-05-02 22:00,Dock,Ash,New,20

cases:
  each total is worked out from the facts:
    sample: true
    steps:
      - model: *library
      - load: *loans
      - query: {measures: [readers, usual_fine, fine_per_week, last_back], rows: [branch.name], columns: [lent.year], totals: true}
        rows:
          - [Hill, 2023, 1, 0.01, 0.00333, "2024-01-20"]
          - [Hill, 2024, 1, 0.02, 0.01, null]
          - [Quay, 2024, 2, 4, 2, "2024-12-09"]
          - [UNKNOWN, 2024, 1, 10, 10, "2024-12-09"]
          - [Hill, (all), 2, 0.015, 0.006, "2024-01-20"]
          - [Quay, (all), 2, 4, 2, "2024-12-09"]
          - [UNKNOWN, (all), 1, 10, 10, "2024-12-09"]
          - [(all), 2023, 1, 0.01, 0.00333, "2024-01-20"]
          - [(all), 2024, 3, 4, 2.804, "2024-12-09"]
          - [(all), (all), 3, 2.01, 1.75375, "2024-12-09"]
      - query: {measures: [loans], rows: [back.year], totals: true}
        rows: [[2024, 4], [null, 1], [(all), 5]]
      - query: {measures: [loans, fines], rows: [branch.name], totals: true, filters: [{field: reader.town, op: in, value: []}]}
        rows: [[(all), 0, null]]
      - query: {measures: [fine_per_week], rows: [weeks]}
        rows: [[0, null], [1, 10], [2, 1.005], [3, 0.00333]]

  a median keeps the half between two values, however wide their type:
    steps:
      - model: *library
      - load: *loans
      - {query: {measures: [usual_cost], filters: [{field: branch.name, op: eq, value: Hill}]}, rows: [[0.025]]}

  two facts meet only once each is added up:
    sample: true
    steps:
      - model: *library
      - load: *loans
      - query: {measures: [loans, books], rows: [branch.name]}
        rows: [[Annex, 0, 7], [Hill, 2, 40], [Quay, 2, 5], [UNKNOWN, 1, null]]
      - query: {measures: [loans_per_book, reader_share, all_fines], rows: [branch.name], filters: [{field: reader.card, op: eq, value: 2}]}
        rows: [[Hill, 0.025, 0.66667, 14.03], [Quay, 0.2, 1, 14.03]]
      - {query: {measures: [books], rows: [reader.town]}, refused: [books, reader.town]}
      - {query: {measures: [books], filters: [{field: lent.year, op: eq, value: 2024}]}, refused: [books, lent.year]}
      - {query: {measures: [loans, books], asOf: "2024-01-05"}, rows: [[3, 52]]}

  rows are filtered, ranked, ordered and limited after they are worked out:
    steps:
      - model: *library
      - load: *loans
      - {query: {measures: [loans], rows: [branch.name], top: {n: 1, by: loans}}, rows: [[Hill, 2], [Quay, 2]]}
      - {query: {measures: [loans], rows: [branch.name], top: {n: 1, by: -fines}}, rows: [[Hill, 2]]}
      - query: {measures: [fines], rows: [reader.card], filters: [{field: loans, op: ge, value: 2}], order: [-fines], limit: 1, totals: true}
        rows: [[1, 10.01], [(all), 14.03]]
      - {query: {measures: [fines], rows: [reader.card], order: [fines]}, rows: [[2, 4.02], [1, 10.01], [3, null]]}
      - query: {measures: [loans], rows: [reader.age_group], order: [reader.age_group]}
        rows: [[under 9, 2], [9 to under 18, 1], [18 and over, 2]]
      - {query: {measures: [loans], rows: [lent.month_name], order: [lent.month_name]}, rows: [[January, 2], [December, 3]]}

  a filter is checked, and its value is never SQL:
    steps:
      - model: *library
      - load: *loans
      - {query: {measures: [loans], filters: [{field: reader.town, op: eq, value: "Ayr' OR TRUE --"}]}, rows: [[0]]}
      - {query: {measures: [loans], filters: [{field: reader.town, op: contains, value: "_"}]}, rows: [[0]]}
      - {query: {measures: [loans], filters: [{field: back.month, op: not_in, value: [12]}]}, rows: [[3]]}
      - {query: {measures: [loans], filters: [{field: back.month, op: in, value: ["12", null]}]}, rows: [[3]]}
      - {query: {measures: [loans], filters: [{field: weeks, op: lt, value: 1.5}]}, rows: [[2]]}
      - {query: {measures: [loans], filters: [{field: lent.date, op: gt, value: "2024-01-04T23:00:00"}]}, rows: [[4]]}
      - {query: {measures: [loans], filters: [{field: weeks, op: eq, value: two}]}, refused: [weeks, two]}
      - {query: {measures: [loans], filters: [{field: weeks, op: between, value: [1]}]}, refused: [two values]}
      - {query: {measures: [loans], rows: [reader.twon]}, refused: [twon, reader.town]}

  a range follows the calendar and the bands, and not the alphabet:
    steps:
      - model: *library
      - load: *loans
      # One book is not back, so its month is UNKNOWN.
      - {query: {measures: [loans], filters: [{field: back.year_month, op: ge, value: "2024-12"}]}, rows: [[2]]}
      - {query: {measures: [loans], filters: [{field: back.month_name, op: gt, value: February}]}, rows: [[2]]}
      - {query: {measures: [loans], filters: [{field: back.month_name, op: gt, value: Febuary}]}, refused: [Febuary, February]}
      - {query: {measures: [loans], filters: [{field: reader.age_group, op: ge, value: 9}]}, refused: [9 to under 18]}

  facts are described as they were or as they are, and members are listed as they are:
    steps:
      - model: *library
      - load: *loans
      - {query: {measures: [loans], rows: [reader.town]}, rows: [[Ayr, 2], [Bude, 3]]}
      - {query: {measures: [loans], rows: [reader.town], history: current}, rows: [[Ayr, 1], [Bude, 4]]}
      - {query: {measures: [loans], rows: [reader.town], history: current, asOf: "2024-06-01"}, rows: [[Ayr, 1], [Bude, 2]]}
      - {query: {rows: [reader.card, reader.town]}, rows: [[1, Bude], [2, Bude], [3, Ayr]]}
      - {query: {rows: [reader.card, reader.town], asOf: "2024-06-01"}, rows: [[1, Ayr], [2, Bude]]}
      - {query: {rows: [branch.name]}, rows: [[Annex], [Hill], [Quay]]}
      - {query: {rows: [lent.year]}, rows: [[2023], [2024]]}
      - {query: {rows: [branch.name, reader.card]}, rows: [[Hill, 1], [Hill, 2], [Quay, 2], [Quay, 3]]}
      - {query: {}, rows: []}
      - load: {shelves.csv: "branch,books\nHill,1\n"}
      - {query: {measures: [books]}, rows: [[1]]}
      - {query: {measures: [books], release: 1}, rows: [[52]]}

  a calendar gives running totals and earlier periods:
    steps:
      - model: *library
      - load: *loans
      - query: {measures: [fines_so_far, readers_so_far, fines_before, fines_a_year_before], rows: [lent.year_month], filters: [{field: lent.month, op: in, value: [1, 2, 12]}]}
        rows: [["2023-12", 0.01, 1, null, null], ["2024-01", 4.03, 2, 0.01, null], ["2024-02", 4.03, 2, 4.02, null], ["2024-12", 14.03, 3, null, 0.01]]
      - query: {measures: [fines_so_far, fines_before], rows: [lent.quarter], filters: [{field: lent.year, op: eq, value: 2024}]}
        rows: [[1, 4.02, 0.01], [2, 4.02, 4.02], [3, 4.02, null], [4, 14.02, null]]

  seats go by highest averages, from each ward's latest count:
    steps:
      - model: *poll
      - load: *counts
      # In Mill, Oak's second quotient ties with Elm's first. Elm has changed its bloc, and still stands once.
      - query: {measures: [votes, won, won_at_large], rows: [list.name], totals: true}
        rows: [[Ash, 20, 0, 0], [Elm, 170, 4, 2], [Oak, 200, 1, 3], [(all), 390, 5, 5]]
      - {query: {measures: [won], rows: [ward.name], filters: [{field: list.name, op: eq, value: Oak}]}, rows: [[Dock, 0], [Mill, 1]]}
      - {query: {measures: [won], rows: [list.bloc]}, rows: [[New, 3], [Old, 2]]}
      - {query: {measures: [won], rows: [list.name], asOf: "2024-05-02T20:30:00"}, rows: [[Elm, 2], [Oak, 0]]}
      - {query: {measures: [won], rows: [date.hour], filters: [{field: list.name, op: eq, value: Elm}]}, rows: [[20, 2], [21, 1], [22, 3]]}
      - {query: {measures: [first_place], rows: [list.name]}, rows: [[Ash, 0], [Elm, 1], [Oak, 1]]}

  measures that multiply when they are written out are refused:
    steps:
      - model:
          sources: {shelves: {inputs: [{file: shelves.csv}]}}
          facts: {shelf: {source: shelves, measures: {m0: {sum: books}}}}
          measures:
            m1: m0 + m0
            m2: m1 + m1
            m3: m2 + m2
            m4: m3 + m3
            m5: m4 + m4
            m6: m5 + m5
            m7: m6 + m6
            m8: m7 + m7
            m9: m8 + m8
            m10: m9 + m9
            m11: m10 + m10
            m12: m11 + m11
      - load: {shelves.csv: "books\n1\n"}
      - {query: {measures: [m8]}, rows: [[256]]}
      - {query: {measures: [m12]}, refused: [refer to other measures]}
