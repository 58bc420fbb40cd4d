// cargo add tokio@1.48.0 --features full
// cargo add futures@0.3.31
use futures::future::join_all;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use tokio::time::{Duration, sleep};

static SENT: AtomicU32 = AtomicU32::new(0);

async fn send(name: &str) -> String {
    SENT.fetch_add(1, Relaxed);
    format!("mailed {name}")
}

#[tokio::main]
async fn main() {
    let mails = ["Ada", "Bo"].map(send);
    sleep(Duration::from_millis(100)).await; // for approval
    println!("{} sent", SENT.load(Relaxed));
    println!("{}", join_all(mails).await.join(", "));
}
