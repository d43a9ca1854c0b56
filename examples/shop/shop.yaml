# The model of the manual's examples. Its data is made up. See docs/model.md.
format: 1
name: shop

sources:
  customers:
    inputs: [{file: "customers-*.csv"}]
    load: incremental
    event_time: changed_on
  orders:
    inputs: [{file: "orders-*.csv"}]
    load: incremental
    key: [order_no]
    event_time: ordered_on
    derive: {net: amount - discount}
    where: status <> 'cancelled'
    max_rejects: 1
  stock:
    inputs: [{file: stock.csv}]
    event_time: counted_on

dimensions:
  date: {calendar: day}
  product: {source: stock, key: [product]}
  customer:
    source: customers
    key: [customer_id]
    attributes: [name, city]
    track: [city]

facts:
  sale:
    source: orders
    dimensions:
      date: {key: [ordered_on]}
      customer: {key: [customer_id]}
      product: {key: [product]}
    attributes: [order_no]
    measures:
      revenue: {sum: net, format: "#,##0.00"}
      orders: {count: "*"}
  stock:
    source: stock
    dimensions:
      date: {key: [counted_on]}
      product: {key: [product]}
    snapshot: {along: date, series: [product]}
    measures:
      on_hand: {sum: units}

measures:
  average_order: revenue / orders
  share: 100 * revenue / total(revenue, customer)
  revenue_so_far: running_total(revenue, date)
  revenue_before: previous(revenue, date)

dashboards:
  sales:
    label: Sales
    filters: [customer.city]
    pages:
      overview:
        replay: date.date
        tiles:
          - {type: figure, width: 12, trend: date.year_month, query: {measures: [revenue, orders]}}
          - type: line
            title: Month by month
            query: {rows: [date.year_month]}
            views:
              Revenue: {measures: [revenue]}
              Orders: {measures: [orders]}
          - {type: bar, query: {measures: [revenue], rows: [customer.city], order: [-revenue], limit: 10}}
