let triple price = price * 3
let addPostage price = price + 4
let checkout = triple >> addPostage

30 |> checkout |> printfn "%d"
