@param org.towerlog.ui.kit.Notice view
<p class="notice ${view.tone().css()}">
  <span>${view.text()}</span>@if(view.link() != null) <a
      href="${view.link().href()}">${view.link().label()}</a>@endif
</p>
