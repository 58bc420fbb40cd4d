// cargo add tokio@1.48.0 --features full
fn squares(n: u32) -> impl Iterator<Item = u32> {
    (0..n).map(|i| i * i)
}

async fn total_later(n: u32) -> u32 {
    squares(n).sum()
}

#[tokio::main]
async fn main() {
    println!("{}", total_later(4).await);
}
