// cargo add tokio@1.48.0 --features full
use tokio::time::{self, Duration, Instant, MissedTickBehavior};

#[tokio::main]
async fn main() {
    let start = Instant::now();
    let mut pace = time::interval(Duration::from_millis(50));
    pace.set_missed_tick_behavior(MissedTickBehavior::Delay);
    for city in ["Oslo", "Lima", "Pune"] {
        pace.tick().await;
        println!("geocode {city}");
    }
    println!("{}", start.elapsed() > Duration::from_millis(90));
}
