- id: gather
  holes: { posts: 'list[Post{title: str, tags: list[str]}]' }
  code:
    python: '[tag for post in posts for tag in post.tags]'
    clojure: (mapcat :tags posts)
    scala: posts.flatMap(_.tags)
    go: |
      var tags []string
      for _, post := range posts { tags = append(tags, post.Tags...) }
      => tags
    java: posts.stream().flatMap(post -> post.tags().stream()).toList()
    typescript: posts.flatMap((post) => post.tags)
    rust: posts.iter().flat_map(|post| &post.tags).collect::<Vec<_>>()
    ruby: lines.flat_map(&:split)
