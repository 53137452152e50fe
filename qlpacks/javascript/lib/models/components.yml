# The scripts of Svelte and Astro components.
extensions:
  - addsTo:
      pack: quern/shared
      extensible: typeModel
    data:
      - ["astro.Context", "global", "Member[Astro]"]
      - ["sveltekit.Page", "$app/state", "Member[page]"]
      # `$page` is the value of the store `page`, and is declared nowhere.
      - ["sveltekit.Page", "global", "Member[$page]"]
  - addsTo:
      pack: quern/shared
      extensible: sourceModel
    data:
      - ["astro.Context", "Member[url].Member[href,pathname,search,searchParams]", "remote"]
      - ["astro.Context", "Member[params]", "remote"]
      - ["astro.Context", "Member[cookies].Member[get].ReturnValue", "remote"]
      - ["astro.Context", "Member[request].Member[url,headers]", "remote"]
      - ["astro.Context", "Member[request].Member[json,text,formData].ReturnValue", "remote"]
      - ["sveltekit.Page", "Member[params]", "browser"]
      - ["sveltekit.Page", "Member[url].Member[searchParams]", "browser"]
  - addsTo:
      pack: quern/shared
      extensible: sinkModel
    data:
      - ["astro.Context", "Member[redirect].Argument[0]", "url-redirection"]
  - addsTo:
      pack: quern/shared
      extensible: summaryModel
    data:
      - ["global", "Member[$state,$derived,$bindable]", "Argument[0]", "ReturnValue", "value"]
      - ["global", "Member[$state].Member[raw,snapshot]", "Argument[0]", "ReturnValue", "value"]
      - ["global", "Member[$derived].Member[by]", "Argument[0].ReturnValue", "ReturnValue", "value"]
  - addsTo:
      pack: quern/shared
      extensible: traitModel
    data:
      - ["astro.Context", "Member[request].Member[json].ReturnValue", "structured"]
      - ["astro.Context", "Member[url].Member[href,pathname]", "own-url"]
      - ["astro.Context", "Member[request].Member[url]", "own-url"]
