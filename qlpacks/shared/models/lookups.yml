# A method of an unknown library whose name starts so takes a key or a command, and gives back something else.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: lookupVerbModel
    data:
      - ["get"]
      - ["find"]
      - ["fetch"]
      - ["query"]
      - ["select"]
      - ["filter"]
      - ["exclude"]
      - ["lookup"]
      - ["search"]
      - ["list"]
      - ["count"]
      - ["exists"]
      - ["has"]
      - ["is"]
      - ["can"]
      - ["contains"]
      - ["delete"]
      - ["remove"]
      - ["execute"]
      - ["send"]
      - ["verify"]
      - ["authenticate"]
      - ["authorize"]
      - ["hash"]
      - ["digest"]
      - ["compare"]
