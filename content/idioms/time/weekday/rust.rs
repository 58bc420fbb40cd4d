// cargo add jiff@1.1.1
use jiff::civil::{Weekday, date};

fn main() {
    for day in [date(2025, 6, 6), date(2025, 6, 8)] {
        let index = day.weekday().to_monday_zero_offset();
        let weekend = matches!(
            day.weekday(),
            Weekday::Saturday | Weekday::Sunday
        );
        println!("{index} {weekend}");
    }
}
