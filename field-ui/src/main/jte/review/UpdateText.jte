@param org.towerlog.ui.review.UpdateText view
<p class="row">
  <button type="button" data-copy="#update-text">Copy it again</button>
  <strong id="copied" role="status"></strong>
</p>
<pre class="message" id="update-text">${view.text()}</pre>
