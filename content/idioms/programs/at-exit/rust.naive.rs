struct Metrics;

impl Drop for Metrics {
    fn drop(&mut self) {
        println!("metrics flushed");
    }
}

fn main() {
    let _ = Metrics;
    println!("job finished");
}
