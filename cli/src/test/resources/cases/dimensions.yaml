models:
  boats: &boats {inputs: [{file: "boats*.csv"}], load: incremental, event_time: noted}
  trips: &trips {inputs: [{file: trips.csv}], event_time: sailed}
  trip: &trip {trip: {source: trips, dimensions: {boat: {key: [hull]}}, measures: {miles: {sum: miles}}}}
  fleet: &fleet
    sources: {boats: *boats, trips: *trips}
    dimensions: {boat: {source: boats, key: [hull], attributes: [name, port], track: [port]}}
    facts: *trip
  log: &log "hull,sailed,miles\nH5,2022-04-10,1\nH5,2022-06-10,10\nH5,2022-08-10,100\n"
  spans: &spans {table: dim_boat, columns: [version, port, date_from, date_to]}
  by_port: &by_port {query: {measures: [miles], rows: [boat.port]}}
  times:
    - &april "2022-04-01T00:00:00"
    - &june "2022-06-01T00:00:00"
    - &august "2022-08-01T00:00:00"

cases:
  versions follow the times in a file and not its order:
    steps:
      - model: *fleet
      - load:
          trips.csv: *log
          boats.csv: |
            hull,name,port,noted
            H5,Tern,Vik,2022-08-01
            H5,Tern,Moss,2022-07-01
            H5,Tern,Vik,2022-04-01
            H5,Tern,Moss,2022-06-01
      - {<<: *spans, rows: [[1, Vik, *april, *june], [2, Moss, *june, *august], [3, Vik, *august, null]]}
      - {table: dim_boat, where: {is_current: true}, columns: [version], rows: [[3]]}
      - {<<: *by_port, rows: [[Vik, 101], [Moss, 10]]}
      - {query: {measures: [miles], rows: [boat.port], history: current}, rows: [[Vik, 111]]}

  one null after another is no change:
    steps:
      - model: *fleet
      - load: {trips.csv: *log, boats.csv: "hull,name,port,noted\nH5,Tern,,2022-04-01\nH5,Tern,,2022-06-01\nH5,Tern,Vik,2022-08-01\n"}
      - {<<: *spans, rows: [[1, null, *april, *august], [2, Vik, *august, null]]}
      - {<<: *by_port, rows: [[null, 11], [Vik, 100]]}

  a late row does not overwrite a newer untracked value:
    steps:
      - model: *fleet
      - load: {trips.csv: *log, boats1.csv: "hull,name,port,noted\nH5,Gull,Vik,2022-04-01\nH5,Tern,Moss,2022-08-01\n"}
      - load: {boats2.csv: "hull,name,port,noted\nH5,Skua,Vik,2022-06-01\n"}
      - {table: dim_boat, columns: [port, name], rows: [[Vik, Tern], [Moss, Tern]]}

  of two observations at one time the last read counts in every later run:
    steps:
      - model: *fleet
      - load: {trips.csv: *log, boats1.csv: "hull,name,port,noted\nH5,Tern,Vik,2022-04-01\nH5,Tern,Moss,2022-04-01\n"}
      - load: {}
      - load: {boats2.csv: "hull,name,port,noted\nH5,Tern,Moss,2022-06-01\n"}
      - {<<: *spans, rows: [[1, Moss, *april, null]]}

  a member stays closed at its first absence:
    steps:
      - model:
          sources: {boats: {inputs: [{file: boats.csv}]}}
          dimensions: {boat: {source: boats, key: [hull], attributes: [port], track: all, on_delete: close}}
      - {load: {boats.csv: "hull,port\nH5,Vik\nH6,Moss\n"}, as_of: *april}
      - {load: {boats.csv: "hull,port\nH6,Moss\n"}, as_of: *june}
      - {load: {}, as_of: *august}
      - {<<: *spans, rows: [[1, Vik, *april, *june], [1, Moss, *april, null]]}

  a column that no model had used has its history when one does:
    steps:
      - model: *fleet
      - load: {trips.csv: *log, boats.csv: "hull,name,port,fuel,noted\nH5,Tern,Vik,diesel,2022-04-01\nH5,Tern,Vik,battery,2022-06-01\n"}
      - model: {<<: *fleet, dimensions: {boat: {source: boats, key: [hull], attributes: [fuel], track: all}}}
      - load: {boats.csv: null}
      - {query: {measures: [miles], rows: [boat.fuel]}, rows: [[diesel, 1], [battery, 110]]}

  a child gets a version when its parent does:
    steps:
      - model:
          sources: {boats: *boats, trips: *trips, ports: {inputs: [{file: "ports*.csv"}], load: incremental, event_time: noted}}
          dimensions:
            port: {source: ports, key: {name: port}, attributes: [owner], track: all}
            boat: {source: boats, key: [hull], parents: {port: {key: [port]}}, track: [port]}
          facts: *trip
      - load:
          trips.csv: *log
          boats.csv: "hull,port,noted\nH5,Vik,2022-04-01\nH5,Moss,2022-06-01\n"
          ports1.csv: "port,owner,noted\nVik,village,2020-01-01\nMoss,town,2020-01-01\n"
      - load: {ports2.csv: "port,owner,noted\nMoss,state,2022-08-01\n"}
      - {table: dim_boat, columns: [version, date_from], rows: [[1, *april], [2, *june], [3, *august]]}
      - {query: {measures: [miles], rows: [boat.port.owner]}, rows: [[village, 1], [town, 10], [state, 100]]}
      - {query: {measures: [miles], rows: [boat.port.owner], history: current}, rows: [[state, 111]]}
      - {query: {measures: [miles], rows: [boat.port.owner], history: current, asOf: "2022-07-01"}, rows: [[town, 11]]}

  a time with an offset becomes the wall-clock time of the model's zone:
    steps:
      - model: {<<: *fleet, timezone: Europe/Oslo}
      # Oslo is two hours ahead of UTC in summer, and one in winter.
      - load: {trips.csv: *log, boats.csv: "hull,name,port,noted\nH5,Tern,Vik,2022-06-01T20:00:00-04:00\nH5,Tern,Moss,2022-12-01T10:00:00Z\n"}
      - {<<: *spans, rows: [[1, Vik, "2022-06-02T02:00:00", "2022-12-01T11:00:00"], [2, Moss, "2022-12-01T11:00:00", null]]}

  a dimension may have a calendar for a parent and dates for a key:
    steps:
      - model:
          sources:
            charters:
              inputs: [{file: charters.csv}]
              nulls: [open]
              derive: {out: date(left_at), home: date(back_at)}
              where: back_at IS NOT NULL
          dimensions:
            date: {calendar: day}
            period: {source: charters, key: [out, home], attributes: {nights: "days_between(out, home)"}}
            charter: {source: charters, key: [charter], parents: {date: {key: [left_at]}}}
          facts:
            hire: {source: charters, dimensions: {charter: {key: [charter]}, period: {key: [out, home]}}, measures: {rent: {sum: rent}}}
      - load:
          charters.csv: |
            charter,left_at,back_at,rent
            C1,2022-02-26 18:00,2022-03-01 08:00,1
            C2,2022-02-26 09:00,2022-03-01 21:00,10
            C3,2022-07-04 09:00,2022-07-04 17:00,100
            C4,2022-07-05 09:00,open,1000
        sources: {charters: {read: 4, loaded: 3, filtered: 1}}
      - {table: dim_period, count: 2}
      - {query: {measures: [rent], rows: [charter.date.month, period.nights]}, rows: [[2, 3, 11], [7, 0, 100]]}
