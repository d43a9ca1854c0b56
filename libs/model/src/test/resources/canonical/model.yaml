# Uses every part of a model that a stored fingerprint covers.
format: 1
name: library
timezone: Europe/Dublin
sources:
  loans:
    inputs:
      - file: "loans-*.csv"
        rename: {Nº: loan_no}
        encoding: latin-1
        delimiter: tab
        header_row: 0
        sheet: Loans
        date_format: dd/MM/yyyy
        decimal: ","
        total_row: keep
    load: incremental
    key: [loan_no]
    event_time: lent
    types: {isbn: text, fine: "decimal(9,2)"}
    nulls: [n/a]
    optional: [town]
    derive:
      band: "CASE WHEN age < 18.5 THEN 'child' ELSE NULL END"
      shelf: "CAST(substring(isbn, 1, 3) AS integer)"
    where: "lent >= DATE '2020-01-01' AND TRUE"
    checks: {no_refund: fine >= 0}
    max_rejects: 1
  branches: {inputs: [{file: branches.csv}]}
dimensions:
  day: {calendar: day}
  moment: {calendar: minute}
  tick: {calendar: second}
  branch: {source: branches, key: [code], on_delete: close}
  reader:
    label: Readers
    source: loans
    key: [reader]
    attributes: [town, band]
    parents: {branch: {key: [branch], missing: infer}}
    track: [town]
facts:
  loan:
    source: loans
    dimensions:
      reader: {key: [reader], missing: fail}
      day: {key: [lent]}
    attributes: [shelf]
    grain: [loan_no]
    measures:
      loans: {count: "*"}
      titles: {count_distinct: isbn}
      fines: {sum: fine}
