withTip :: Int -> Int -> Int
withTip cents guests = cents + tip
  where
    tip = guests * 150

main :: IO ()
main = do
  print (withTip 2400 3)
