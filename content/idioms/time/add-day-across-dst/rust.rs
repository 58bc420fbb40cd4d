// cargo add jiff@1.1.1
use jiff::ToSpan;
use jiff::civil::date;

fn main() -> Result<(), jiff::Error> {
    let alarm =
        date(2025, 3, 29).at(7, 0, 0, 0).in_tz("Europe/Paris")?;
    println!("{}", (&alarm + 1.day()).hour());
    Ok(())
}
