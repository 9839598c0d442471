@param org.towerlog.ui.imports.ImportResult view
@for(var warning : view.serious())<p class="notice warn">${warning}</p>@endfor
<h3>${view.next() == null ? "This import would store:" : "Imported"}</h3>
<p class="notice ${view.next() == null ? "plain" : "good"}">${String.join("\n", view.lines())}</p>
@for(var oddity : view.oddities())${oddity}@endfor
<p class="row">
  @if(view.next() == null)
    <button class="primary" name="confirm" value="yes">Import</button>
  @else
    <a class="button primary" href="${view.next().href()}">${view.next().label()}</a>
    @if(view.undo() != null)<a class="button" href="${view.undo()}">Undo</a>@endif
  @endif
</p>
