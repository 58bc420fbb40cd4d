// Captures what each program of a batch prints, in FOLDER/pN/output, if it ends normally and in time.
module PhrasebookBatch

open System
open System.IO
open System.Threading

let mutable private captured = new StringWriter()
let private watchdog = new Timer(fun _ -> Environment.Exit 1)

let start (limitMs: int) =
    captured <- new StringWriter()
    Console.SetOut captured
    watchdog.Change(limitMs, Timeout.Infinite) |> ignore

let finish (file: string) = File.WriteAllText(file, captured.ToString())
