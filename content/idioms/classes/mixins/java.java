interface Linked {
    String name();

    default String link() {
        return "/posts/" + name();
    }
}

interface Liked {
    AtomicInteger likes();

    default void like() {
        likes().incrementAndGet();
    }
}

record Post(
    String name,
    AtomicInteger likes
) implements Linked, Liked {}

void main() {
    var post = new Post("hello", new AtomicInteger());
    post.like();
    IO.println(post.link() + " " + post.likes());
}
