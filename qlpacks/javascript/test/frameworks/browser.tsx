import { DomSanitizer } from "@angular/platform-browser";
import { ActivatedRoute } from "@angular/router";
import { useState } from "react";

$("#list").append(window.name); // $ sink=html-injection

function Preview() {
  const [text, setText] = useState("");
  setText(location.hash);
  return <p dangerouslySetInnerHTML={{ __html: text }} />; // $ sink=html-injection
}

class Page {
  constructor(private route: ActivatedRoute, private sanitizer: DomSanitizer) {}

  show() {
    this.sanitizer.bypassSecurityTrustHtml(this.route.snapshot.queryParams.text); // $ sink=html-injection
  }
}
