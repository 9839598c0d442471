@import org.towerlog.ui.Words
@param org.towerlog.ui.changes.Preview view
<p class="notice plain">${view.will()}</p>
@for(var doubt : view.doubts())<p class="notice warn">${doubt}</p>@endfor
@if(!view.kept().isEmpty())
  <details open="${view.kept().size() <= 10}">
    <summary>${Words.count(view.kept().size(), "record")} saved since, and kept</summary>
    <ul>@for(var line : view.kept())<li>${line}</li>@endfor</ul>
  </details>
@endif
@if(view.button() != null)
  <p class="row"><button class="primary" name="confirm" value="yes">${view.button()}</button></p>
@endif
