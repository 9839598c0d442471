@param org.towerlog.ui.changes.PreviewedForm view
<script type="module" src="/assets/changes/preview.js"></script>
<form id="${view.id()}" class="card narrow previewed" method="post" action="${view.action()}"
    data-target="#${view.id()}-preview">
  <h2>${view.heading()}</h2>
  <p>${view.text()}</p>
  <div class="fields">
    @for(var field : view.fields())${field}@endfor
    @template.kit.By()
  </div>
  <p class="row"><button>Preview</button></p>
  <div id="${view.id()}-preview" role="status"></div>
</form>
