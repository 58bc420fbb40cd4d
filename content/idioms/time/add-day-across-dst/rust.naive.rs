// cargo add jiff@1.1.1
use jiff::civil::date;
use std::time::Duration;

fn main() -> Result<(), jiff::Error> {
    let alarm =
        date(2025, 3, 29).at(7, 0, 0, 0).in_tz("Europe/Paris")?;
    let day = Duration::from_secs(24 * 60 * 60);
    println!("{}", (&alarm + day).hour());
    Ok(())
}
