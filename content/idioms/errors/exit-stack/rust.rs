struct Shard(&'static str);

impl Drop for Shard {
    fn drop(&mut self) {
        println!("close {}", self.0);
    }
}

fn main() {
    let mut shards = Vec::from(["eu", "us", "asia"].map(Shard));
    println!("query {}", shards.len());
    while let Some(shard) = shards.pop() {
        drop(shard);
    }
}
