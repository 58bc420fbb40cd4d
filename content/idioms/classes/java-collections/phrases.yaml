- id: from-java
  label: From a Java list
  code:
    java: List.copyOf(names)
    clojure: (vec names)
    scala: |
      import scala.jdk.CollectionConverters.*
      names.asScala.toList

- id: to-java
  label: To a Java list that can change
  code:
    java: new ArrayList<>(List.of(…))
    clojure: (java.util.ArrayList. […])
    scala: |
      import scala.jdk.CollectionConverters.*
      List(…).toBuffer.asJava
