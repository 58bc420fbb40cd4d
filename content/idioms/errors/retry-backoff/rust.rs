use std::{thread, time::Duration};

fn retry<T, E>(
    mut call: impl FnMut() -> Result<T, E>,
    attempts: u32,
    mut delay: Duration,
) -> Result<T, E> {
    for _ in 1..attempts {
        if let Ok(value) = call() {
            return Ok(value);
        }
        println!("waiting {} ms", delay.as_millis());
        thread::sleep(delay);
        delay *= 2;
    }
    call()
}

fn main() {
    // hide
    let mut failures = vec!["refused", "timed out"];
    let fetch = || failures.pop().map_or(Ok("200 OK"), Err);
    // show
    match retry(fetch, 4, Duration::from_millis(10)) {
        Ok(reply) => println!("{reply}"),
        Err(error) => println!("gave up: {error}"),
    }
}
