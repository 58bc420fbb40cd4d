// cargo add jiff@1.1.1
use jiff::civil::date;

fn main() -> Result<(), jiff::Error> {
    let call =
        date(2025, 7, 1).at(18, 0, 0, 0).in_tz("Europe/London")?;
    let there = call.in_tz("Asia/Tokyo")?;
    println!("{} {}", there.date(), there.hour());
    Ok(())
}
