triple, addPostage, checkout :: Int -> Int
triple price = price * 3
addPostage price = price + 4
checkout = addPostage . triple

main :: IO ()
main = do
  print (checkout 30)
