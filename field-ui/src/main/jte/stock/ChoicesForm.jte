@param org.towerlog.ui.stock.ChoicesForm view
<form class="card choices no-print" method="get" aria-label="Choices">
  <div class="row">
    @for(var field : view.main())${field}@endfor
    <button>Update</button>
    @if(view.reset() != null)<a class="button quiet" href="${view.reset()}">Reset</a>@endif
  </div>
  <details open="${view.open()}">
    <summary>
      ${view.more().stream().anyMatch(org.towerlog.ui.stock.SharesField.class::isInstance)
          ? "Harvest shares and more choices" : "More choices"}
    </summary>
    <div class="fields">@for(var field : view.more())${field}@endfor</div>
    <button>Apply these</button>
  </details>
  @for(var kept : view.kept().entrySet())<input type="hidden" name="${kept.getKey()}"
      value="${kept.getValue()}">@endfor
</form>
