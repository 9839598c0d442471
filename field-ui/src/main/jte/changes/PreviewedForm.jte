@param org.towerlog.ui.changes.PreviewedForm view
<script type="module" src="/assets/changes/preview.js"></script>
<form id="${view.id()}" class="card narrow previewed" method="post" action="${view.action()}"
    data-target="#${view.id()}-preview">
  <h2>${view.heading()}</h2>
  <p>${view.text()}</p>
  @for(var row : view.rows())
    <div class="fields">@for(var field : row)${field}@endfor</div>
  @endfor
  <div class="row">
    @template.kit.By()
    <button>Preview</button>
  </div>
  <div id="${view.id()}-preview" role="status"></div>
</form>
