struct Metrics;

impl Drop for Metrics {
    fn drop(&mut self) {
        println!("metrics flushed");
    }
}

fn main() {
    let _metrics = Metrics;
    println!("job finished");
}
