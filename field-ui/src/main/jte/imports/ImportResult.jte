@param org.towerlog.ui.imports.ImportResult view
<h3>${view.next() == null ? "This import would store:" : "Imported"}</h3>
<p class="notice ${view.next() == null ? "plain" : "good"}">${String.join("\n", view.lines())}</p>
@for(var oddity : view.oddities())
  <details>
    <summary>${oddity.what()} (${oddity.places().size()})</summary>
    <ul>@for(var place : oddity.places().stream().limit(1000).toList())<li>${place}</li>@endfor</ul>
  </details>
@endfor
<p class="row">
  @if(view.next() == null)
    <button class="primary" name="confirm" value="yes">Import</button>
  @else
    <a class="button primary" href="${view.next().href()}">${view.next().label()}</a>
  @endif
</p>
