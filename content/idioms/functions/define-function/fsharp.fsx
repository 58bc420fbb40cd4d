let withTip cents guests =
    let tip = guests * 150
    cents + tip

printfn "%d" (withTip 2400 3)
