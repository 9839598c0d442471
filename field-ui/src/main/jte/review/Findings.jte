@import org.towerlog.ui.Words
@import org.towerlog.ui.review.Findings
@param Findings view
@if(view.open().isEmpty())
  <p class="notice good">Nothing needs you.</p>
@endif
@template.review.FindingList(view, view.shown())
!{var folded = view.folded();}
@if(!folded.isEmpty())
  <details>
    <summary>${folded.size()} more</summary>
    @template.review.FindingList(view, folded)
  </details>
@endif
@if(!view.dismissed().isEmpty())
  <details>
    <summary>${view.dismissed().size()} settled</summary>
    <ul>
      @for(var item : view.dismissed())
        <li>
          <a href="${item.action().href()}">${Words.day(item.date())}</a> ${item.text()}
          <em>${item.note()}</em>
        </li>
      @endfor
    </ul>
  </details>
@endif
