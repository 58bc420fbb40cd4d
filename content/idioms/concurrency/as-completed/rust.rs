// cargo add tokio@1.48.0 --features full
use tokio::sync::Notify;
use tokio::task::JoinSet;

static SHOWN: Notify = Notify::const_new();

async fn render(job: &str) -> &str {
    if job == "video" {
        SHOWN.notified().await; // held up until a result is out
    }
    job
}

#[tokio::main]
async fn main() {
    let mut tasks =
        JoinSet::from_iter(["video", "icon"].map(render));
    while let Some(result) = tasks.join_next().await {
        println!("{}", result.unwrap());
        SHOWN.notify_one();
    }
}
