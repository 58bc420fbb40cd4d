record Shard(String name) {
    void close() {
        IO.println("close " + name);
    }
}

void main() {
    var shards = new ArrayDeque<Shard>();
    try {
        for (var name : List.of("eu", "us", "asia")) {
            shards.push(new Shard(name));
        }
        IO.println("query " + shards.size());
    } finally {
        shards.forEach(Shard::close);
    }
}
