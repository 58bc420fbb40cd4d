// cargo add tokio@1.48.0 --features full
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};
use tokio::time::{Duration, sleep};
use tokio::{sync::Semaphore, task::JoinSet};

static RUNNING: AtomicU32 = AtomicU32::new(0);
static PEAK: AtomicU32 = AtomicU32::new(0);

async fn download(_page: u32) {
    PEAK.fetch_max(RUNNING.fetch_add(1, SeqCst) + 1, SeqCst);
    sleep(Duration::from_millis(200)).await;
    RUNNING.fetch_sub(1, SeqCst);
}

// show
static PERMITS: Semaphore = Semaphore::const_new(2);

async fn limited(page: u32) {
    let _permit = PERMITS.acquire().await.unwrap();
    download(page).await;
}

#[tokio::main]
async fn main() {
    JoinSet::from_iter((0..6).map(limited)).join_all().await;
    println!("{}", PEAK.load(SeqCst) <= 2); // most seen at once
}
