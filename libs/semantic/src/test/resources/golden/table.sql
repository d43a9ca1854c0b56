SELECT
  "fact_loan_tk",
  "reader_tk",
  "date_tk",
  "book",
  "fines",
  "usual_fine"
FROM "fact_loan"
ORDER BY "fact_loan_tk"
LIMIT 101;

-- With the parameters [], it gives:
-- [1, 1, 20240105, Emma, 1.00, 1.00]
-- [2, 3, 20240106, Kim, 20.00, 20.00]
-- [3, 2, 20240210, Kim, 4.00, 4.00]
-- [4, 4, 20240211, Emma, 8.00, 8.00]
-- [5, 3, 20240420, Kim, 16.00, 16.00]
