trait Linked {
    fn name(&self) -> &str;
    fn link(&self) -> String {
        format!("/posts/{}", self.name())
    }
}

trait Liked {
    fn likes_mut(&mut self) -> &mut u32;
    fn like(&mut self) {
        *self.likes_mut() += 1;
    }
}

struct Post {
    name: String,
    likes: u32,
}

impl Linked for Post {
    fn name(&self) -> &str {
        &self.name
    }
}

impl Liked for Post {
    fn likes_mut(&mut self) -> &mut u32 {
        &mut self.likes
    }
}

fn main() {
    let mut post = Post { name: "hello".into(), likes: 0 };
    post.like();
    println!("{} {}", post.link(), post.likes);
}
