fn main() {
    let rows =
        [("NAME", "STATE"), ("scheduler", "up"), ("db", "down")];
    let widths = rows.iter().map(|(name, _)| name.chars().count());
    let width = widths.max().unwrap_or(0);
    for (name, state) in rows {
        println!("{name:width$}  {state}");
    }
}
