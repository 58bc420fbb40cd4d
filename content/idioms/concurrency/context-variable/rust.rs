// cargo add tokio@1.48.0 --features full
tokio::task_local! {
    static REQUEST_ID: &'static str;
}

async fn save() -> String {
    tokio::task::yield_now().await;
    format!("{}: saved", REQUEST_ID.get())
}

#[tokio::main]
async fn main() {
    let (first, second) = tokio::join!(
        REQUEST_ID.scope("r1", save()),
        REQUEST_ID.scope("r2", save()),
    );
    println!("{first}\n{second}");
}
