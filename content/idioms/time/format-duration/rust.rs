use std::time::Duration;

fn main() {
    let total = Duration::from_secs(93_784).as_secs();
    let (hours, minutes) = (total / 3600, total / 60 % 60);
    println!("{hours}:{minutes:02}:{:02}", total % 60);
}
